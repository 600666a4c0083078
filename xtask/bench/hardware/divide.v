// The twin of divide.nac, written directly in Verilog.
module divide (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [15:0] dividend,
    input  wire [15:0] divisor,
    output reg  out_valid,
    input  wire out_ready,
    output reg  [15:0] quotient,
    output reg  [15:0] rest
);
    reg busy;
    reg [3:0] i;
    reg [15:0] by;
    wire [16:0] trial = {rest, quotient[15]};
    wire [17:0] less = {1'b0, trial} - by;

    assign in_ready = !busy && (!out_valid || out_ready);

    always @(posedge clk) begin
        if (out_ready) out_valid <= 0;
        if (rst) begin
            {busy, out_valid} <= 0;
        end else if (in_valid && in_ready) begin
            {busy, i, by, quotient, rest} <= {1'b1, 4'd0, divisor, dividend, 16'd0};
        end else if (busy) begin
            rest <= less[17] ? trial[15:0] : less[15:0];
            quotient <= {quotient[14:0], !less[17]};
            i <= i + 1;
            if (i == 15) {busy, out_valid} <= 2'b01;
        end
    end
endmodule
