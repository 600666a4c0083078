// The twin of ones.nac, written directly in Verilog.
module ones (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [15:0] word,
    output reg  out_valid,
    input  wire out_ready,
    output reg  [4:0] count,
    output reg  [3:0] highest
);
    reg [4:0] sum;
    reg [3:0] last;
    integer i;
    always @* begin
        {sum, last} = 0;
        for (i = 0; i < 16; i = i + 1) begin
            sum = sum + word[i];
            if (word[i]) last = i;
        end
    end

    assign in_ready = !out_valid || out_ready;

    always @(posedge clk) begin
        if (rst) out_valid <= 0;
        else if (in_ready) out_valid <= in_valid;
        if (in_valid && in_ready) {count, highest} <= {sum, last};
    end
endmodule
