namespace NfLcm.Tools.Tests.Init;

/// <summary>Valid C gives the trace that the compiler gives, or is refused.</summary>
public class CompilerTests
{
    // Each is what stands above Init, then "@", then statements of Init.
    public static TheoryData<string> Followed =>
    [
        "const uint16_t g[] = { 1, 2, 3, 4 }; @ for (int i = 0; i < sizeof(g) / 2; i++) Data(g[i]);",
        "uint32_t m[2][3]; @ Data(sizeof m); Data(sizeof m[0]); Data(sizeof(unsigned short)); Data(sizeof *m[0]);",
        "@ char s[] = \"\\x01\\2\"; Data(sizeof s); Data(sizeof \"abc\"); Data(strlen(s)); Data('\\x41');",
        "@ for (const char *p = \"ab\"; *p; p++) Data(*p);",
        "@ int i = 0; Data(sizeof(i++)); Data(i); Data(sizeof 'a');",
        "typedef struct { uint8_t a, b[3]; } t; @ Data(sizeof(t));",
        "@ int8_t v = 0xF0; Data((uint8_t)(v >> 4)); Data(v < 0); Data((uint8_t)((signed char)200 / 2));",
        "@ unsigned u = 0; Data(u - 1 > 5); Data(-1 < 1u); Data(~u >> 28); Data((uint16_t)-1 >> 12);",
        "@ bool b = 4; Data(b); Data((bool)256); Data((1 ? -1 : 1u) > 0);",
        "@ char t[] = { 0xB2, 0x7F }; Data(t[0]); Data(t[0] & 0xF0); Data((uint8_t)t[0] >> 4);",
        "@ uint8_t v = 0xFF; v &= ~(1UL << 3); Data(v); Data((1ULL << 40) >> 38);",
        "@ uint8_t v = 2.7; float f = 3; Data(v); Data((int)(f / 2 * 4));",
        "typedef unsigned char octet; @ octet v = 0x1FF; Data(v / 2); Data((octet)-2 / 2);",
        "#define OCTET unsigned char\n@ OCTET v = 0x180; Data(v >> 1);",
        "uint8_t low(int x) { return x; } @ Data(low(0x1FE) / 2);",
        "uint8_t\nlow(int x)\n{\nuint8_t\ny = x\n* 2;\nreturn y;\n} @ Data(low(0x90));",
        "@ uint8_t v = 1; { uint8_t v = 2; Data(v); } Data(v); for (int v = 5; v < 6; v++) Data(v); Data(v);",
        "int v = 1; void f(void) { Data(v); } @ int v = 2; f(); Data(v);",
        "int next(void) { static int n = 5; return n++; } @ Data(next()); Data(next());",
        "static int n; static uint8_t z[2]; @ if (n) Data(1); Data(n++); Data(n); Data(z[1]);",
        "const uint8_t t[] = { [2] = 5, 6, [0] = 1 }; @ for (int i = 0; i < sizeof t; i++) Data(t[i]);",
        "struct { int a, b, c; } s = { .b = 2, 3 }; @ Data(s.a); Data(s.b); Data(s.c);",
        "struct p { uint8_t a, b; } t[] = { 1, 2, 3, 4 }; uint8_t m[2][2] = { 5, 6, 7 }; "
            + "@ Data(t[1].a); Data(m[1][0]);",
        "struct x { int a, b; }; struct y { int b, a; }; "
            + "@ struct x p = { 1, 2 }; struct y q = { 3, 4 }; Data(p.a); Data(q.a);",
        "struct s { int a[2]; }; void f(struct s v) { v.a[0] = 9; } "
            + "@ struct s p = { { 1 } }, q = p; q.a[0] = 2; f(p); Data(p.a[0]);",
        "struct s { int a; }; void f(struct s *v) { v->a = 9; } "
            + "@ struct s p = { 1 }, *q = &p; f(q); Data(p.a); (*q).a++; Data(p.a);",
        "struct { unsigned a : 3; int b : 4; } s = { 9, 15 }; @ Data(s.a); Data(s.b < 0);",
        "union { uint8_t a; uint16_t b; } u; @ u.b = 7; Data(u.b); u.a = 3; Data(u.a);",
        "void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; } @ int x = 1, y = 2; swap(&x, &y); Data(x);",
        "@ int v = 1, *p = &v, **q = &p; **q = 5; Data(v); v = 6; Data(*p);",
        ""
            + "@ uint8_t b[3] = { 0 }, *p = b; *p++ = 1; *(p + 1) = 3; int i = 0; b[i++] += 4; Data(b[0]); Data(2[b]); Data(i);",
        "@ uint16_t a[3] = { 1, 2, 3 }, b[3] = { 0 }; memcpy(b, a, 4); Data(b[1]); Data(b[2]);",
        "@ int a, b; a = 1, b = 2; Data((a++, a + b));",
        "@ int n = 0; again: Data(n); if (++n < 3) goto again;",
        "@ int n = 0; do Data(n); while (++n < 2); if (n) do { Data(7); } while (0); else Data(8);",
        "void f(void) { Data(1); return; Data(2); } @ f();",
        "void down(int n) { if (n) { down(n - 1); Data(n); } } @ down(20);",
        "@ for (int i = 0; i < 3000; i++) Data(i & 0xFF);",
        "@ for (volatile int i = 0; i < 500000; i++) ; Data(1);",
        "void one(uint8_t v) { Data(v + 1); } @ void (*f)(uint8_t) = one; f(1); (*f)(2); f = Data; f(7);",
        "void a(void) { Data(1); } void b(void) { Data(2); } void (*steps[])(void) = { a, b }; @ steps[1]();",
        "#define MX 0x40|0x08\n#define TW(x) x*2\n@ Data(MX&0x0F); Data(TW(1+2)); Data(12/TW(3));",
        "#define MAX(a, b) ((a) > (b) ? (a) : (b))\n@ int i = 5; Data(MAX(i++, 2)); Data(i);",
        "#define TWO(x) Data(x); Data(x)\n@ if (0) TWO(1); int i = 2; TWO(i++);",
        "#define SET(v, x) v = x\n#define STOP return\nvoid f(void) { Data(1); STOP; }\n"
            + "@ int a; SET(a, 3); Data(a); f();",
        "#define HEX(n) 0x##n\n#define R_A 7\n#define R(n) R_##n\n#define ID(n) HEX(n)\n#define N 21\n"
            + "@ Data(HEX(1F)); Data(R(A)); Data(ID(N));",
        "#define A B + 1\n#define B 2\nint f(void) { return A * 2; }\n#undef B\n#define B 5\n@ Data(f()); Data(A);",
        "#define ALL(X) X(1) X(2)\n#define SEND(v) Data(v);\n#define ITEM(v) v,\nint t[] = { ALL(ITEM) };\n"
            + "@ ALL(SEND) Data(t[1]);",
        "#define V(a, b) ((a) * 256 + (b))\n#if V(1, 2) == 258 && 'a' == 97\n#define X 1\n#else\n#define X 2\n#endif\n"
            + "@ Data(X);",
        "#define EACH(i) for (int i = 0; i < 2; i++)\n#define UNLESS(c) if (!(c))\n@ EACH(k) { UNLESS(k) Data(5); }",
        "#define LOW(x) ({ int t = (x); t & 15; })\n@ Data(LOW(0x35));",
        "#define PWCTRL_A(n) (((n) & 3) << 6)\n#define REG_DATA(n) (n)\n@ Data(PWCTRL_A(2) | REG_DATA(0x02));",
        "uint8_t calc_data(int v) { return v + 1; } int delay_for(int v) { return v * 2; } "
            + "@ Data(calc_data(0x10)); Delay(delay_for(4));",
        "uint8_t mode; void set_ctrl(uint8_t v) { mode = v; } void fill_data(uint8_t *p) { p[0] = 4; } "
            + "@ uint8_t b[1]; set_ctrl(0x08); fill_data(b); Data(mode); Data(b[0]);",
        "void WriteData(uint8_t v) { Data(v ^ 0xFF); } void SendData(uint8_t v) { Data(v); Data(v); } "
            + "@ WriteData(0x01); SendData(0x02);",
        "void WriteData16(uint16_t v) { Data(v & 0xFF); Data(v >> 8); } @ WriteData16(0x1234);",
        "void WriteComm(uint8_t c) { Cmd(c); Delay(5); } void write_reg(uint8_t v) { Data(v); } "
            + "@ WriteComm(0xB1); write_reg(0x07); Data(1);",
        "void LCD_Reset(void) { Cmd(0xB5); } void wait_ready(int n) { Data(n); } @ LCD_Reset(); wait_ready(3);",
        "void delay_ms(int n) { Delay(n * 2); } void delay_us(int n) { Delay(n); } @ delay_ms(5); delay_us(7);",
        "void write_data(int n, ...) { va_list p; va_start(p, n); while (n--) Data(va_arg(p, int)); } "
            + "@ write_data(2, 7, 8);",
        "void put_data(uint8_t v) { if (v > 5) Data(v); } void reg_wait(int n) { Data(n); } "
            + "@ put_data(0x01); reg_wait(4);",
        "#define AT(x) *x\n@ uint8_t t[] = { 1, 5 }, *p = t; Data(AT(p)++); Data(t[0]);",
        "int g = 4; @ int g = 1; { extern int g; Data(g); }",
        "uint8_t t[] = { 0x11, 0, 0x29, 0 }; @ for (int i = 0; i < 4; i++) if (t[i] == 0x29) Delay(i);",
        "uint8_t b[2]; int n; void add_data(uint8_t v) { b[n++] = v; } @ add_data(0x01); add_data(0x02); Data(b[1]);",
        "#define FIVE() (2 + 3)\n#define PUT() Data(FIVE() * 2)\n@ PUT(); Data(FIVE());",
        "static uint8_t rst; @ rst = 0; rst = 1; Data(rst);",
        "struct s { uint8_t a; }; @ struct s *p = malloc(sizeof *p); p->a = 0x1FF; Data(p->a >> 4);",
        "enum { byte = 4 }; int u8(int v) { return v + 256; } @ Data((byte) + 1); Data((u8)(1) >> 8);",
        "void send_cmd(uint8_t c) { uint8_t v; v = c; Data(v); } @ send_cmd(0x31);",
        "void send_cmd(uint8_t c) { Data(c); } @ send_cmd(0x31);",
        "void put(uint8_t v) { Data(v); } void send_cmd(uint8_t v) { put(v); } @ send_cmd(0xB1);",
        "int k = 1; void delay_ms(int n) { Delay(n * k); } @ delay_ms(5); Data(1); k = 2; delay_ms(5);",
        "int n; void delay_ms(int t) { n++; Delay(t); } @ delay_ms(5); delay_ms(5); Data(n);",
        "@ int u8 = 3, s16 = 4; u8 = 7; s16 += 1; Data((u8) + s16); Data((u8) & 5);",
        "@ int delay_t = 3; delay_t = 9; Data((delay_t) - 1);",
        "@ int n = 1; if (n == 2) skip: Data(4); Data(5); if (0) goto skip;",
        "@ uint8_t t[] = \"\\1\\2\" \"3\"; Data(sizeof t); Data(\"a`b\"[1]); Data('`');",
        "void sleep_ms(int n) { for (int i = 0; i < n; i++) Delay(2); } @ sleep_ms(1);",
        "void tick(void) { Delay(3); } void wait_ms(int n) { while (n--) tick(); } @ wait_ms(1);",
        "void f(uint8_t byte) { Data((byte) + 1); } @ f(4);",
        "@ int byte = 4; Data((byte) + 1); Data(sizeof(byte));",
        "void stop(void) { Cmd(0x11); Cmd(0x29); exit(0); } @ Data(1); stop(); Data(2);",
        "struct s { int a; }; @ struct s *p = calloc(1, sizeof *p); if (p->a) Data(1); Data(p->a);",
        "@ Data(1); // a banner \\\n// goes on\nData(2);",
    ];

    public static TheoryData<string> Refused =>
    [
        "union { uint16_t w; uint8_t b[2]; } u = { 0x1234 }; @ Data(u.b[0]);",
        "union { uint16_t w; uint8_t b[2]; } u; @ u.w = 0x12; u.b[0] = 1; if (u.w == 0x12) Data(1);",
        "@ uint16_t w = 0x1234; Data(((uint8_t *)&w)[0]);",
        "@ uint16_t w = 0x12; *(uint8_t *)&w = 1; Data(w);",
        "struct s { uint8_t a; uint32_t b; }; @ Data(sizeof(struct s));",
        "void f(uint8_t t[4]) { for (int i = 0; i < sizeof t; i++) Data(i); } @ uint8_t t[4]; f(t);",
        "enum { A = 1 }; @ { enum { A = 2 }; Data(A); } Data(A);",
        "@ if (sizeof(long) == 4) Data(1);",
        "@ char c = 0x80; Data((uint8_t)(c >> 4));",
        "@ unsigned long u = 0; Data((u - 1) % 7);",
        "@ for (int i = 0; i < 010; i++) Data(i);",
        "struct { struct { int a; } in; int b; } s = { .in.a = 1, 2 }; @ Data(s.b);",
        "uint8_t t[] = { [0 ... 2] = 1, 5 }; @ Data(t[1]);",
        "@ switch (2) { case 1 ... 3: Data(1); break; default: Data(2); }",
        "@ int n = 1; switch (n) { case 0: { Data(0); case 1: Data(1); } }",
        "@ if (__builtin_popcount(3) == 1) Data(1);",
        "@ char s[4] = \"a\"; strcpy(s, \"b\"); Data(s[0]);",
        "int n; void up(void) { n++; } @ for (int i = 0; i < 100000; i++) up(); Data(n & 0xFF);",
        "@ int v = 1; __typeof__(v) *p = &v; *p = 2; Data(v);",
        "struct s { int a; }; @ struct s *p = calloc(2, sizeof *p); if (p[1].a) Data(1);",
        "#if -1 < 0u\n#define V 1\n#else\n#define V 2\n#endif\n@ Data(V);",
        "#if ~0u >> 63 == 1\n#define X 1\n#else\n#define X 2\n#endif\n@ Data(X);",
        "#if 010 == 8\n#define X 1\n#else\n#define X 2\n#endif\n@ Data(X);",
        "@ uint8_t *p = calloc(2, 1); if (p[0]) Data(1);",
        "@ uint8_t *p = malloc(2); p[0] = 3; p[1] = 4; if (p[0] == 4) Data(1); Data(7);",
        "@ uint8_t m[2][2] = {{1,2},{3,4}}; uint8_t *p = &m[0][0]; p[2] = 9; Data(m[1][0]);",
        "@ uint8_t m[2][2] = {{1,2},{3,4}}; memset(m[0], 0, 4); Data(m[1][0]);",
        "struct s { uint8_t a[2], b; } v = {{1, 2}, 3}; @ uint8_t z[3] = {7,8,9}; memcpy(v.a, z, 3); Data(v.b);",
        "@ uint16_t t[3] = {1,2,3}; uint16_t *e = (uint16_t *)(&t + 1); Data(e[-1]);",
        "@ Data(offsetof(struct { int a; char b; }, b));",
        "typedef uint8_t t; @ { typedef uint16_t t; t a = 0x1FF; Data(a >> 8); } t b = 0x1FF; Data(b >> 8);",
        "struct s { uint8_t a; }; @ { struct s { uint16_t a; }; } struct s v = { 0x1FF }; Data(v.a >> 8);",
        "@ int A = 1; { enum { A = 5 }; Data(A); } Data(A);",
        "@ int n = 0; __builtin_add_overflow(1, 2, &n); Data(n);",
        "@ char *e, s[] = \"12x\"; e = s; strtol(s, &e, 10); Data(*e);",
        "struct s { uint8_t a; uint8_t b __attribute__((aligned(4))); }; @ Data(sizeof(struct s));",
        "struct s { uint32_t a : 8, b : 8; }; @ Data(sizeof(struct s));",
        "struct s { uint8_t a, b; } t[2] = { [0] = { 1, 2 }, [0].a = 5 }; @ Data(t[0].a); Data(t[0].b);",
        "void done(int *p) { Data(*p); } @ { int x __attribute__((cleanup(done))) = 4; }",
        "@ // note \\\nData(1);",
        "@ Data(({ int t = 2; t; }));",
        "@ float f = 16777217; Data((int)f & 0xFF);",
        "@ float f = 0.1; Data(f == 0.1);",
        "@ char s[] = \"ab\"; *strchr(s, 98) = 1; Data(s[1]);",
        "#define A 1\n#pragma push_macro(\"A\")\n#pragma pop_macro(\"A\")\n@ Data(A);",
    ];

    [SkippableTheory]
    [MemberData(nameof(Followed))]
    public void What_is_modelled_gives_the_compilers_trace(string corner)
    {
        Lcm run = InitRun.On(Listing(corner));
        Assert.Equal(Compiler.Trace(Listing(corner)), run.Trace());
    }

    [SkippableTheory]
    [MemberData(nameof(Refused))]
    public void What_is_not_modelled_is_refused_with_its_line(string corner)
    {
        Assert.NotEmpty(Compiler.Trace(Listing(corner)));
        Lcm run = InitRun.On(Listing(corner));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Matches(@"panel\.txt:[13]: error: ", run.Error);
    }

    [Fact]
    public void An_exit_after_a_check_for_failure_is_not_taken()
    {
        Lcm run = InitRun.On(Listing("@ if (open_bus() < 0) exit(1); Data(2);"));
        Assert.Equal("C B0|D 02|C 11|C 29", run.Trace());
    }

    [Fact]
    public void A_looped_delay_that_may_count_cycles_is_taken_at_its_name_with_a_warning()
    {
        Lcm run = InitRun.On(Listing("void pause(int n) { while (n--) delay(1000); } @ pause(25);"));
        Assert.Equal("C B0|W 25|C 11|C 29", run.Trace());
        run.Warns(1, "took pause at its name");
    }

    [SkippableFact]
    public void A_random_listing_gives_the_compilers_trace()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            string listing = new RandomListing(new Random(seed)).Write();
            Lcm run = InitRun.On(listing);
            string expected = Compiler.Trace(listing);
            Assert.True(
                run.ExitCode == 0 && run.Trace() == expected,
                $"Seed {seed}:\n{listing}\n{expected}\n{run.Output.Replace('\n', '|')}\n{run.Error}");
        }
    }

    private static string Listing(string corner) =>
        corner.Replace("@", "\nvoid Init(void) { Cmd(0xB0);\n", StringComparison.Ordinal)
            + "\nCmd(0x11); Cmd(0x29); }\n";
}
