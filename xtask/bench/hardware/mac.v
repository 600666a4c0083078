// The twin of mac.nac, written directly in Verilog.
module mac (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [7:0] a,
    input  wire signed [7:0] b,
    input  wire clear,
    output reg  out_valid,
    input  wire out_ready,
    output wire signed [7:0] rounded
);
    reg signed [17:0] sum;
    wire signed [18:0] next = a * b + (clear ? 18'sd0 : sum);
    wire up = sum[6] && (sum[7] || sum[5:0] != 0);
    wire signed [11:0] near = {sum[17], sum[17:7]} + up;

    assign in_ready = !out_valid || out_ready;
    assign rounded = near[11:7] == {5{near[11]}} ? near[7:0] : {near[11], {7{!near[11]}}};

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 0;
            sum <= 0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) sum <= next[18] == next[17] ? next[17:0] : {next[18], {17{!next[18]}}};
        end
    end
endmodule
