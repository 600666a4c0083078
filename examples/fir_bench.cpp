// A test bench in C++ for the functions that irx makes from fir_stream.nac.
#include <cstdio>

#include "fir.h"

int main() {
    for (int round = 0; round < 2; round++) {
        // The answer to one pulse of 35.0 is the filter's weights.
        for (int i = 0; i < 3; i++) {
            int16_t smooth;
            fir(i == 0 ? 35 * 16 : 0, &smooth);
            std::printf("%g ", smooth / 16.0);
        }
        fir_reset();
    }
    std::puts("");
}
