/* Usage: PROGRAM tokens|time whole|lines PASSES < INPUT
 *
 * `tokens` prints each token's kind, start and end. `time` prints the nanoseconds of the fastest pass
 * and the checksum. `lines` starts a scanner for each line. The input is scanned in place. */

#include <stdint.h>
#include <time.h>

static char *buffer;
static size_t size;

/* Each piece is followed by the two NULs that flex wants. */
static void load(int by_line) {
    size_t room = 0;
    for (int byte = 0; byte != EOF;) {
        if (size + 3 > room) buffer = realloc(buffer, room = 2 * room + 4096);
        byte = getchar();
        if (byte != EOF) buffer[size++] = byte;
        if (byte == EOF || (by_line && byte == '\n')) buffer[size++] = 0, buffer[size++] = 0;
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
            sum = (sum << 1 | sum >> 63) + ((kind - 1) ^ from << 8 ^ to << 32);
        }
        yy_delete_buffer(state);
    }
    return sum;
}

int main(int count, char **arguments) {
    if (count != 4) return 2;
    load(strcmp(arguments[2], "lines") == 0);
    size_t *ends = malloc((size / 2 + 1) * sizeof *ends), pieces = 0;
    for (size_t end = 0; end < size; ends[pieces++] = end) end += strlen(buffer + end) + 2;
    if (strcmp(arguments[1], "tokens") == 0) return pass(ends, 1), 0;

    uint64_t best = UINT64_MAX, sum = 0;
    for (int passes = atoi(arguments[3]); passes > 0; passes--) {
        struct timespec from, to;
        clock_gettime(CLOCK_MONOTONIC, &from);
        sum = pass(ends, 0);
        clock_gettime(CLOCK_MONOTONIC, &to);
        uint64_t time = (to.tv_sec - from.tv_sec) * 1000000000 + to.tv_nsec - from.tv_nsec;
        if (time < best) best = time;
    }
    printf("%llu %llu\n", (unsigned long long)best, (unsigned long long)sum);
    return 0;
}
