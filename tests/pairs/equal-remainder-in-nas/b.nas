// It has no need to wrap: a remainder is never larger than its operands.
geti; geti; mod; puti; end
