    reg [@ARGUMENT_BITS@-1:0] given [0:@CALLS@-1];
    reg [@RESULT_BITS@-1:0] expected [0:@CALLS@-1];
    integer count = 0;  // The calls of the present sequence.
    integer total = 0;
    integer total_cycles = 0;

    task call(input [@ARGUMENT_BITS@-1:0] its_arguments, input [@RESULT_BITS@-1:0] its_results);
        begin
            given[count] = its_arguments;
            expected[count] = its_results;
            count = count + 1;
        end
    endtask

    // Runs the sequence twice from a reset: with stalls on both sides, and without.
    task play;
        begin
            if (!has_failed) run(count, 1'b1);
            if (!has_failed) run(count, 1'b0);
            total = total + count;
            total_cycles = total_cycles + cycles;
            count = 0;
        end
    endtask

    task fetch;
        arguments = given[offered];
    endtask

    // After a trap, only its class matters.
    task check;
        if (expected[answered][2:0] != 3'd0 ? results[2:0] !== expected[answered][2:0] : results !== expected[answered]) begin
@DIFFERENCES@
            fail("a result is wrong");
        end
    endtask

    task fail(input [8*64:1] reason);
        begin
            $display("FAIL: call %0d: %0s", total + answered + 1, reason);
            has_failed = 1'b1;
        end
    endtask

    initial begin
@SEQUENCES@
        if (has_failed) $fatal(1);
        else $display("PASS: %0d calls agree; without stalls they take %0d cycles", total, total_cycles);
        $finish;
    end
