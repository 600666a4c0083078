// The filter of fir_stream.nac, written directly in Verilog. It takes a sample in every cycle.
module fir (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [15:0] sample,
    output reg  out_valid,
    input  wire out_ready,
    output reg  signed [15:0] smooth
);
    reg signed [15:0] d1, d2, d3, d4;

    wire signed [27:0] sum = 17 * d2 + 12 * (d1 + d3) - 3 * (sample + d4);
    wire signed [27:0] mean = sum * 16 / 35;
    wire rounds_up = mean[3] && (mean[4] || mean[2:0] != 0);
    wire signed [23:0] near = mean[27:4] + {23'd0, rounds_up};
    wire [15:0] saturated = near > 32767 ? 16'h7fff : near < -32768 ? 16'h8000 : near[15:0];

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 1'b0;
            {d1, d2, d3, d4} <= 64'd0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) {smooth, d1, d2, d3, d4} <= {saturated, sample, d1, d2, d3};
        end
    end
endmodule
