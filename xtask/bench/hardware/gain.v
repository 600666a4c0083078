// The twin of gain.nac, written directly in Verilog.
module gain (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [15:0] level,
    output reg  out_valid,
    input  wire out_ready,
    output reg  signed [7:0] sample
);
    wire up = level[4] && (level[5] || level[3:0] != 0);
    wire signed [11:0] near = {level[15], level[15:5]} + up;

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) out_valid <= 0;
        else if (in_ready) out_valid <= in_valid;
        if (in_valid && in_ready) sample <= near[11:7] == {5{near[11]}} ? near[7:0] : {near[11], {7{!near[11]}}};
    end
endmodule
