// The twin of median.nac, written directly in Verilog.
module median (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [9:0] sample,
    output reg  out_valid,
    input  wire out_ready,
    output reg  signed [9:0] middle
);
    reg signed [9:0] old, older;
    wire signed [9:0] low = old > older ? older : old;
    wire signed [9:0] high = old > older ? old : older;

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) begin
            {out_valid, old, older} <= 0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) {middle, old, older} <= {sample < low ? low : sample > high ? high : sample, sample, old};
        end
    end
endmodule
