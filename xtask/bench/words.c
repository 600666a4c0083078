#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Strings of any length, as in the other versions, so each join makes a new one. */
static char *join(const char *a, const char *b) {
    size_t first = strlen(a), second = strlen(b);
    char *both = malloc(first + second + 1);
    if (!both) exit(1);
    memcpy(both, a, first);
    memcpy(both + first, b, second + 1);
    return both;
}

int main(void) {
    int rounds, found = 0, length = 0, state = 1;
    if (scanf("%d", &rounds) != 1) return 1;
    char *word = join("", "");
    for (; rounds > 0; rounds--) {
        state = (state * 75 + 74) % 65537;
        char *longer = join(word, state < 32768 ? "c" : "ab");
        free(word);
        word = longer;
        if (++length < 4) continue;
        char *line = join(word, "!");
        found += strcmp(line, "abcabc!") == 0;
        free(line);
        word[0] = '\0';
        length = 0;
    }
    printf("%d\n", found);
}
