module tally (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [8:0] values,  // 3 of u3, the first in the lowest bits
    input  wire [7:0] total,
    output reg  out_valid,
    input  wire out_ready,
    output reg  [7:0] share,
    output reg  [2:0] trap
);
    localparam IDLE = 1'd0, S_VALUE = 1'd1;
    reg state;
    reg [7:0] total_reg;
    reg [1:0] i;
    reg [2:0] values_mem [0:2];
    reg [7:0] counts [0:5];
    integer k;

    wire [2:0] value = values_mem[i];                             // 16: value <= load values, i
    wire [7:0] count = counts[value];                             // 6: count <= load counts, value
    wire [7:0] count_2 = count + 8'd1;                            // 7: count <= add count, 1
    wire [1:0] i_2 = i + 2'd1;                                    // 18: i <= add i, 1
    wire test = i_2 >= 2'd3;                                      // 19: S_VALUE <= jmplt i, 3
    wire [7:0] share_2 = total_reg / count_2;                     // 20: share <= div total, share

    assign in_ready = state == IDLE && (!out_valid || out_ready);

    always @(posedge clk) begin
        if (rst) begin
            out_valid <= 1'b0;
            for (k = 0; k < 6; k = k + 1) counts[k] <= 8'd0;
            state <= IDLE;
        end else begin
            if (out_ready) out_valid <= 1'b0;
            case (state)
                IDLE: if (in_valid && in_ready) begin
                    total_reg <= total;
                    i <= 2'd0;
                    values_mem[2'd0] <= values[2:0];
                    values_mem[2'd1] <= values[5:3];
                    values_mem[2'd2] <= values[8:6];
                    state <= S_VALUE;
                end
                S_VALUE: begin
                    if (value > 3'd5) begin
                        state <= IDLE;
                        out_valid <= 1'b1;
                        trap <= 3'd2;  // out-of-bounds
                    end else if (test && count_2 == 8'd0) begin
                        state <= IDLE;
                        out_valid <= 1'b1;
                        trap <= 3'd1;  // division-by-zero
                    end else begin
                        counts[value] <= count_2;
                        share <= share_2;
                        i <= i_2;
                        if (test) begin
                            state <= IDLE;
                            out_valid <= 1'b1;
                            trap <= 3'd0;
                        end
                    end
                end
            endcase
        end
    end
endmodule
