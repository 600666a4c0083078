module mean (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [23:0] samples,  // 4 of q4.2s, the first in the lowest bits
    output reg  out_valid,
    input  wire out_ready,
    output reg  signed [3:0] result  // q3.1s
);
    wire signed [5:0] samples_0 = samples[5:0];
    wire signed [5:0] samples_1 = samples[11:6];
    wire signed [5:0] samples_2 = samples[17:12];
    wire signed [5:0] samples_3 = samples[23:18];
    wire signed [6:0] sum = $signed({samples_0[5], samples_0}) + $signed({samples_1[5], samples_1});  // 10: sum <= add sum, sample
    wire signed [7:0] sum_2 = $signed({sum[6], sum}) + $signed({{2{samples_2[5]}}, samples_2});
    wire signed [7:0] sum_3 = sum_2 + $signed({{2{samples_3[5]}}, samples_3});
    wire result_up = sum_3[2] && (sum_3[3] || sum_3[1:0] != 2'd0);  // 14: result <= resize quarter, 2, -1
    wire signed [5:0] result_near = $signed({sum_3[7], sum_3[7:3]}) + $signed({5'b0, result_up});
    wire signed [3:0] result_limit = result_near < 6'sd0 ? -4'sd8 : 4'sd7;
    wire signed [3:0] result_wrapped = result_near[3:0];
    wire test = result_near == $signed({{2{result_near[3]}}, result_near[3:0]});
    wire signed [3:0] result_2 = test ? result_wrapped : result_limit;

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 1'b0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) begin
                result <= result_2;
            end
        end
    end
endmodule
