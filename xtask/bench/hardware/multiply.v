// The twin of multiply.nac, written directly in Verilog.
module multiply (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [11:0] a,
    input  wire [11:0] b,
    output reg  out_valid,
    input  wire out_ready,
    output reg  [23:0] product
);
    reg busy;
    reg [23:0] step;
    reg [11:0] left;

    assign in_ready = !busy && (!out_valid || out_ready);

    always @(posedge clk) begin
        if (out_ready) out_valid <= 0;
        if (rst) begin
            {busy, out_valid} <= 0;
        end else if (in_valid && in_ready) begin
            {busy, step, left, product} <= {1'b1, 12'd0, a, b, 24'd0};
        end else if (busy) begin
            if (left[0]) product <= product + step;
            step <= step << 1;
            left <= left >> 1;
            if (left[11:1] == 0) {busy, out_valid} <= 2'b01;
        end
    end
endmodule
