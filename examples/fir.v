// The filter of fir_stream.nac in Verilog, and a test bench that holds it against irx's vectors.

module fir (input clock, input signed [15:0] sample, output signed [15:0] smooth);
  reg signed [15:0] a = 0, b = 0, c = 0, d = 0;
  wire signed [31:0] sum = 17 * b + 12 * (a + c) - 3 * (sample + d);
  // Four more bits behind the point, which are then rounded away, with ties to even.
  wire signed [31:0] mean = sum * 16 / 35;
  wire signed [31:0] rounded = (mean + 7 + (mean[4] ? 1 : 0)) >>> 4;
  assign smooth = rounded > 32767 ? 32767 : rounded < -32768 ? -32768 : rounded;
  always @(posedge clock) {a, b, c, d} <= {sample, a, b, c};
endmodule

module bench;
  parameter COUNT = 1000;
  reg [15:0] samples [0:COUNT - 1], expected [0:COUNT - 1];
  reg [15:0] sample;
  reg clock = 0;
  wire [15:0] smooth;
  integer i;

  fir filter (clock, sample, smooth);

  initial begin
    $readmemh("samples.hex", samples);
    $readmemh("expected.hex", expected);
    for (i = 0; i < COUNT; i = i + 1) begin
      sample = samples[i];
      #1 if (^smooth === 1'bx || smooth !== expected[i])
        $fatal(1, "sample %0d gives %h, not %h", i, smooth, expected[i]);
      clock = 1;
      #1 clock = 0;
    end
    $display("%0d samples agree", COUNT);
  end
endmodule
