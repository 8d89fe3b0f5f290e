// Sizes three kinds of truss for one span, and prints what each weighs.
#include <tesoura/tesoura.h>

#include <iostream>

int main()
{
    using tesoura::v1::Structure;
    try {
        for (const char* kind : {"basket-handle", "pratt", "warren"}) {
            const tesoura::v1::Check check = Structure::generate(kind, {{"span", 18}}).sized().check();
            std::cout << kind << ": " << check.mass << " kg, " << (check.passes ? "passes" : "does not pass") << '\n';
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
