module ones (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [7:0] x,
    output reg  out_valid,
    input  wire out_ready,
    output reg  [7:0] total
);
    wire [7:0] sum = {1'b0, x[6], 1'b0, x[4], 1'b0, x[2], 1'b0, x[0]} + {1'b0, x[7], 1'b0, x[5], 1'b0, x[3], 1'b0, x[1]};  // 9: part <= popcount part
    wire [6:0] sum_2 = {1'b0, sum[5:4], 2'b0, sum[1:0]} + {1'b0, sum[7:6], 2'b0, sum[3:2]};
    wire [4:0] part = {1'b0, sum_2[3:0]} + {2'b0, sum_2[6:4]};
    wire [7:0] sum_3 = {1'b0, x[7], 1'b0, x[5], 1'b0, x[3], 1'b0, x[1]} + {3'b0, x[6], 1'b0, x[4], 1'b0, x[2]};
    wire [6:0] sum_4 = {1'b0, sum_3[5:4], 2'b0, sum_3[1:0]} + {1'b0, sum_3[7:6], 2'b0, sum_3[3:2]};
    wire [4:0] part_2 = {1'b0, sum_4[3:0]} + {2'b0, sum_4[6:4]};
    wire [5:0] total_2 = {1'b0, part} + {1'b0, part_2};           // 10: total <= add total, part
    wire [6:0] sum_5 = {2'b0, x[6], 1'b0, x[4], 1'b0, x[2]} + {2'b0, x[7], 1'b0, x[5], 1'b0, x[3]};  // 9: part <= popcount part
    wire [6:0] sum_6 = {1'b0, sum_5[5:4], 2'b0, sum_5[1:0]} + {2'b0, sum_5[6], 2'b0, sum_5[3:2]};
    wire [4:0] part_3 = {1'b0, sum_6[3:0]} + {2'b0, sum_6[6:4]};
    wire [5:0] total_3 = total_2 + {1'b0, part_3};                // 10: total <= add total, part

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 1'b0;
        end else if (in_ready) begin
            out_valid <= in_valid;
            if (in_valid) begin
                total <= {2'b0, total_3};
            end
        end
    end
endmodule
