/* Usage: PROGRAM PASSES < INPUT
 *
 * The input is pieces of text that each end in a NUL. Each gets a scanner of its own, which works in
 * place. After one pass to warm up, this prints the nanoseconds that all others took, and the checksum.
 * With 0 passes it prints each token's kind, start and end instead. */

#include <stdint.h>
#include <time.h>

static char *buffer;
static size_t size;

/* Each piece is followed by the two NULs that flex wants. */
static void load(void) {
    size_t room = 0;
    for (int byte; (byte = getchar()) != EOF;) {
        if (size + 2 > room) buffer = realloc(buffer, room = 2 * room + 4096);
        buffer[size++] = byte;
        if (byte == 0) buffer[size++] = 0;
    }
}

static inline uint64_t pass(const size_t *ends, int prints) {
    uint64_t sum = 0;
    for (size_t start = 0; start < size; start = *ends++) {
        char *piece = buffer + start;
        YY_BUFFER_STATE state = yy_scan_buffer(piece, *ends - start);
        BEGIN INITIAL;
        for (int kind; (kind = yylex()) != 0;) {
            uint64_t from = yytext - piece, to = from + yyleng;
            if (prints) printf("%d %zu %zu\n", kind - 1, (size_t)from, (size_t)to);
            sum = (sum << 1 | sum >> 63) + ((kind - 1) ^ from << 16 ^ to << 40);
        }
        yy_delete_buffer(state);
    }
    return sum;
}

int main(int count, char **arguments) {
    if (count != 2) return 2;
    load();
    size_t *ends = malloc((size / 2 + 1) * sizeof *ends), pieces = 0;
    for (size_t end = 0; end < size; ends[pieces++] = end) end += strlen(buffer + end) + 2;
    int passes = atoi(arguments[1]);
    if (passes == 0) return pass(ends, 1), 0;

    volatile uint64_t sum = pass(ends, 0);
    struct timespec from, to;
    clock_gettime(CLOCK_MONOTONIC, &from);
    while (passes-- > 0) sum = pass(ends, 0);
    clock_gettime(CLOCK_MONOTONIC, &to);
    uint64_t time = (to.tv_sec - from.tv_sec) * 1000000000 + to.tv_nsec - from.tv_nsec;
    printf("%llu %llu\n", (unsigned long long)time, (unsigned long long)sum);
    return 0;
}
