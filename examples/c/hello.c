/* A greeting. */
int main(void) {
    return printf(u8"hello, %g\n", 0x1.8p1) >= 1'000u; // or not
}
