// The twin of root.nac, written directly in Verilog.
module root (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [15:0] square,
    output reg  out_valid,
    input  wire out_ready,
    output wire [7:0] side
);
    reg busy;
    reg [15:0] left, found, place;
    wire [15:0] trial = found | place;

    assign in_ready = !busy && !out_valid;
    assign side = found[7:0];

    always @(posedge clk) begin
        if (rst) begin
            {busy, out_valid} <= 0;
        end else if (in_valid && in_ready) begin
            {busy, left, found, place} <= {1'b1, square, 16'd0, 16'h4000};
        end else if (busy) begin
            if (left >= trial) begin
                left <= left - trial;
                found <= (found >> 1) | place;
            end else begin
                found <= found >> 1;
            end
            place <= place >> 2;
            if (place[0]) {busy, out_valid} <= 2'b01;
        end else if (out_ready) begin
            out_valid <= 0;
        end
    end
endmodule
