// Numbers, units, encodings, tables and translations. Expected values are definitions of units and of Unicode.
#include "core/base/delimited.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/formula.h"
#include "core/base/geometry.h"
#include "core/base/number_style.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "tests/support/expect.h"

namespace tesoura {
namespace {

using namespace std::string_literals;
using test::errorOf;
using testing::ElementsAre;
using testing::HasSubstr;

TEST(Numbers, AreReadWithEitherDecimalMark)
{
    EXPECT_EQ(parseNumber(" 2,5 "), 2.5);
    EXPECT_EQ(parseNumber("+1.5e3"), 1500);
    EXPECT_EQ(parseNumber("−4"), -4);
    for (const char* bad : {"", "abc", "1.2.3", "1,234.5", "nan", "inf", "1e999", "+-1", "2 m", "0x10"}) {
        EXPECT_FALSE(parseNumber(bad)) << bad;
    }
}

TEST(Numbers, FieldsTakeUnitsAndSums)
{
    const Units centimetres{LengthUnit::Centimetre, ForceUnit::TonneForce};
    EXPECT_DOUBLE_EQ(parseQuantity("250 cm", dimension::length, {}), 2.5);
    EXPECT_DOUBLE_EQ(parseQuantity("20/3", dimension::length, {}), 20.0 / 3);
    EXPECT_DOUBLE_EQ(parseQuantity("2*(1,5+1) - -1", dimension::length, centimetres), 0.06);
    EXPECT_DOUBLE_EQ(parseQuantity("2", dimension::force, centimetres), 19613.3);
    EXPECT_DOUBLE_EQ(parseQuantity("25 kgf/m2", dimension::stress, {}), 245.16625);
    EXPECT_DOUBLE_EQ(parseQuantity("345MPa", dimension::stress, {}), 345e6);
    EXPECT_DOUBLE_EQ(parseQuantity("3 kN.m", dimension::moment, centimetres), 3000);
    EXPECT_THAT(errorOf([] { parseQuantity("3 kN", dimension::length, {}); }), HasSubstr("\"kN\" is not a unit"));
    for (const std::string& bad : {""s, "1/0"s, "(2"s, "1 2"s, "1e308*10"s, std::string(5000, '(')}) {
        EXPECT_THAT(errorOf([&] { parseQuantity(bad, dimension::length, {}); }), HasSubstr("is not a number"));
    }
}

TEST(Numbers, AreWrittenForTheLanguage)
{
    EXPECT_EQ(formatNumber(1234.567, 4, Language::English), "1235");
    EXPECT_EQ(formatNumber(0.0123456, 3, Language::Portuguese), "0,0123");
    EXPECT_EQ(formatNumber(9.99996, 4, Language::English), "10");
    EXPECT_EQ(formatNumber(-3.0148e9, 4, Language::English), "-3.015×10⁹");
    EXPECT_EQ(formatFixed(-0.001, 2, Language::English), "0.00");
    EXPECT_EQ(formatExact(0.1 + 0.2), "0.3");
    EXPECT_EQ((Units{LengthUnit::Centimetre, ForceUnit::KilogramForce}.symbol(dimension::stress)), "kgf/cm²");
}

TEST(Text, IsTranslatedWhenItIsShown)
{
    const Text text = msg("{0} must be from {1} to {2}", "{1} <x>", 0.5, 100000);
    EXPECT_EQ(text.in(Language::English), "{1} <x> must be from 0.5 to 100000");
    EXPECT_EQ(text.in(Language::Portuguese), "{1} <x> deve ficar entre 0,5 e 100000");
    EXPECT_EQ(languageNamed("pt-BR.UTF-8"), Language::Portuguese);
    EXPECT_EQ(folded("Seção NÓ"), "secao no");
}

TEST(Encoding, EveryUsualFormGivesTheSameText)
{
    for (const std::string& bytes : {"ç€\n"s, "\xef\xbb\xbfç€\r\n"s, "\xe7\x80\r"s, "\xff\xfe\xe7\0\xac\x20\n\0"s,
                                     "\xfe\xff\0\xe7\x20\xac\0\n"s, "\xe7\0\xac\x20\n\0"s}) {
        EXPECT_EQ(decodeText(bytes), "ç€\n");
    }
    EXPECT_EQ(decodeText("\xff\xfe\x3d\xd8\x00\xde"s), "\U0001F600");
    EXPECT_EQ(decodeText("Seção \xe9"), "Seção é");
    EXPECT_FALSE(isUtf8("\xc0\xaf"));
    EXPECT_FALSE(isUtf8("\xed\xa0\x80"));
}

TEST(Delimited, FindsTheSeparatorAndHonoursQuotes)
{
    for (const char* text : {"Title\n\na;b\n1,5;\"x \"\"y\"\"\"\n", "sep=,\n\na,b\n\"1,5\",\"x \"\"y\"\"\"",
                             "#\tnote\n\t\na\tb\n1,5\tx \"y\""}) {
        const TextRow last = parseDelimited(text).back();
        EXPECT_THAT(last.cells, ElementsAre("1,5", "x \"y\"")) << text;
        EXPECT_EQ(last.line, 4);
    }
}

TEST(Delimited, TheUsersTextCannotBecomeAFormula)
{
    EXPECT_EQ(textCell("=SUM(A1)", ','), "'=SUM(A1)");
    EXPECT_EQ(textCell(" @x", ','), "' @x");
    EXPECT_EQ(textCell("a;=1", ','), "\"a;=1\"");
}

TEST(NumberStyle, OtherCellsSettleWhatAMarkMeans)
{
    const auto read = [](char separator, const char* cell, const char* other) {
        NumberStyle style(separator);
        style.observe(cell);
        style.observe(other);
        return style.plain(cell);
    };
    EXPECT_EQ(read(';', "1.234", "4,8"), "1234");
    EXPECT_EQ(read(';', "1.234", "4.8"), "1.234");
    EXPECT_EQ(read(';', "1,234", "7"), "1.234");
    EXPECT_EQ(read(',', "1.234", "7"), "1.234");
    EXPECT_EQ(read(';', "-1.234,5", "7"), "-1234.5");
    EXPECT_EQ(read(',', "1,234,567", "7"), "1234567");
    EXPECT_EQ(read(';', "12 345,5", "7"), "12345.5");
    EXPECT_EQ(read('\t', "0.125", "7"), "0.125");
    EXPECT_THAT(errorOf([&] { read(';', "1.234", "7"); }), HasSubstr("thousands"));
}

TEST(Formula, IsWorkedAndWrittenFromOneSpelling)
{
    const Step euler{
        .result = {"N_e", square(pi) * 200e9 * 1e-6 / 4, Quantity::Force},
        .formula = "pi^2 * E * I / L^2",
        .terms = {{"E", 200e9, Quantity::Stress}, {"I", 1e-6, Quantity::Inertia}, {"L", 2, Quantity::Length}}};
    EXPECT_TRUE(test::stepsHold({euler}));
    EXPECT_EQ(equationText(euler, Language::Portuguese, Markup::Plain),
              "Ne = π² · E · I / L² = π² · 200000 MPa · 1000000 mm⁴ / (2000 mm)² = 493,5 kN");
    EXPECT_DOUBLE_EQ(evaluate(parseFormula("-2^2 + min(7; sqrt(9)) - 8 / 4 / 2"), {}), -2);
    EXPECT_THROW(parseFormula("2 * (a"), std::invalid_argument);
    EXPECT_FALSE(test::stepsHold({{.result = {"x", 5}, .formula = "2 + 2"}}));
}

} // namespace
} // namespace tesoura
