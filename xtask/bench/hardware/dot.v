// The twin of dot.nac, written directly in Verilog.
module dot (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [63:0] u,
    input  wire [63:0] v,
    output reg  out_valid,
    input  wire out_ready,
    output reg  signed [18:0] total
);
    reg busy;
    reg [2:0] i;
    reg [63:0] us, vs;

    assign in_ready = !busy && (!out_valid || out_ready);

    always @(posedge clk) begin
        if (out_ready) out_valid <= 0;
        if (rst) begin
            {busy, out_valid} <= 0;
        end else if (in_valid && in_ready) begin
            {busy, i, us, vs, total} <= {1'b1, 3'd0, u, v, 19'd0};
        end else if (busy) begin
            total <= total + $signed(us[8*i +: 8]) * $signed(vs[8*i +: 8]);
            i <= i + 1;
            if (i == 7) {busy, out_valid} <= 2'b01;
        end
    end
endmodule
