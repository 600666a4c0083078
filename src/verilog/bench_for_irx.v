    // The calls come from standard input, and the answers go to standard output.
    localparam STDIN = 32'h8000_0000;
    integer calls, pass, place, ignored;
    reg [63:0] word;
    reg [8*1024:1] waveform;

    task fetch;
        for (place = 0; place < @ARGUMENT_BITS@; place = place + 64) begin
            ignored = $fscanf(STDIN, "%h", word);
            arguments[place +: 64] = word;
        end
    endtask

    task check;
        begin
            $write("\nirx answer ");
            for (place = @RESULT_BITS@ - 64; place >= 0; place = place - 64) $write("%b", results[place +: 64]);
            $display;
        end
    endtask

    task fail(input [8*64:1] reason);
        begin
            $display("\nirx fault %0s", reason);
            has_failed = 1'b1;
        end
    endtask

    initial begin
@WIDTHS@
        if ($value$plusargs("irx_waveform=%s", waveform)) begin
            $dumpfile(waveform);
            $dumpvars(0, dut);
        end
        ignored = $fscanf(STDIN, "%d %d", calls, patience);
        for (pass = 0; pass < 2 && calls > 0 && !has_failed; pass = pass + 1) begin
            $display("\nirx reset");
            run(calls, pass == 0);
            repeat (calls - offered) fetch;
        end
        $display("\nirx end %0d", $time / 10);
        $finish;
    end
