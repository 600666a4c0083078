module @BENCH@;
    reg clk = 1'b0;
    reg rst = 1'b1;
    reg in_valid = 1'b0;
    reg out_ready = 1'b0;
    wire in_ready;
    wire out_valid;
    // All the arguments side by side, and all the results above the three bits of `trap`.
    reg [@ARGUMENT_BITS@-1:0] arguments = 0;
    wire [@RESULT_BITS@-1:0] results;

@INSTANCE@

    integer patience;  // The cycles that the module may take for one answer.
    integer offered, taken, answered, silence, cycles;
    reg [63:0] noise = 64'h9e3779b97f4a7c15;
    reg [@RESULT_BITS@-1:0] held;
    reg is_taken, is_held, has_trapped;
    reg has_failed = 1'b0;

    task tick;
        begin
            #1 clk = 1'b1;
            #5 clk = 1'b0;
            noise = noise ^ (noise << 13);
            noise = noise ^ (noise >> 7);
            noise = noise ^ (noise << 17);
        end
    endtask

    // Offers the next call, and says whether a result is wanted. Stalls are sometimes rare and sometimes long.
    task drive(input integer calls, input stalls);
        begin
            if (!in_valid || is_taken) begin
                in_valid = offered < calls && (!stalls || noise[2:0] >= (offered[3] ? 3'd5 : 3'd1));
                if (in_valid) begin
                    fetch;
                    offered = offered + 1;
                end else begin
                    arguments = {(@ARGUMENT_BITS@ / 64){noise}};
                end
            end
            out_ready = !stalls || noise[10:8] >= (answered[2] ? 3'd2 : 3'd6);
            if (stalls && answered == 0 && !is_held && silence < 64) out_ready = 1'b0;
        end
    endtask

    // Looks at the ports just before a rising edge.
    task observe;
        begin
            is_taken = in_valid && in_ready;
            if (is_taken) taken = taken + 1;
            silence = silence + 1;
            if (^{in_ready, out_valid} === 1'bx) fail("`in_ready` or `out_valid` is x or z after the reset");
            else if (is_held && !out_valid) fail("`out_valid` fell before the results were taken");
            else if (is_held && results !== held) fail("the results changed before they were taken");
            else if (out_valid && answered >= (out_ready ? taken : offered)) fail("it answered a call that it had not taken");
            else if (out_valid && out_ready) begin
                check;
                has_trapped = results[2:0] !== 3'd0;
                answered = answered + 1;
                cycles = cycles + silence;
                silence = 0;
            end else if (silence > patience) begin
                if (taken > answered) fail("it never answers: `out_valid` stays low");
                else fail("it never answers: `in_ready` stays low");
            end
            is_held = out_valid && !out_ready;
            held = results;
        end
    endtask

    // Resets the module, makes some calls, and waits a little for an answer too many.
    task run(input integer calls, input stalls);
        begin
            {rst, in_valid, out_ready} = 3'b100;
            repeat (2) #4 tick;
            rst = 1'b0;
            {offered, taken, answered, silence, cycles} = 160'd0;
            {is_taken, is_held, has_trapped} = 3'b000;
            while (!has_failed && !has_trapped && (answered < calls || silence < 4)) begin
                drive(calls, stalls);
                #4 observe;
                tick;
            end
        end
    endtask

@TASKS@
endmodule
