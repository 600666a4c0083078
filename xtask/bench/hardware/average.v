// The twin of average.nac, written directly in Verilog.
module average (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [11:0] sample,
    output reg  out_valid,
    input  wire out_ready,
    output wire signed [11:0] mean
);
    reg signed [11:0] ring [0:7];
    reg signed [14:0] total;
    reg [2:0] oldest;
    integer i;

    assign in_ready = !out_valid || out_ready;
    assign mean = total[14:3];

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 0;
            total <= 0;
            oldest <= 0;
            for (i = 0; i < 8; i = i + 1) ring[i] <= 0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) begin
                total <= total + sample - ring[oldest];
                ring[oldest] <= sample;
                oldest <= oldest + 1;
            end
        end
    end
endmodule
