// The course's constructors, which here check their counts, and a program that prints the table
// in written.h as the compiler has understood it: the same table, with numbers for characters.

#include <cassert>
#include <iostream>
#include <string>

using std::string;
using std::to_string;

template <class... Items> string counted(unsigned count, const Items&... items) {
    assert(count == sizeof...(items));
    return (to_string(count) + ... + (", " + items.text));
}

namespace GRB {
struct Symbol {
    string text;
    Symbol(const string& kind, char letter) : text(kind + "(" + to_string(letter) + ")") {}
};

struct Rule {
    struct Chain {
        string text = "Chain()";
        Chain() = default;
        template <class... List> Chain(List... list) : text("Chain(" + counted(list...) + ")") {}
    };
    string text;
    template <class... List>
    Rule(const Symbol& left, int error, List... list)
        : text("Rule(" + left.text + ", " + to_string(error) + ", " + counted(list...) + ")") {}
};

struct Greibach {
    template <class... List> Greibach(const Symbol& start, const Symbol& bottom, List... list) {
        std::cout << "Greibach g(" << start.text << ", " << bottom.text << ", " << counted(list...)
                  << ");\n";
    }
};
} // namespace GRB

#define NS(letter) GRB::Symbol("NS", letter)
#define TS(letter) GRB::Symbol("TS", letter)

namespace FST {
struct RELATION {
    string text;
    RELATION(char on, short to) : text("RELATION(" + to_string(on) + ", " + to_string(to) + ")") {}
};

struct NODE {
    string text = "NODE()";
    NODE() = default;
    template <class... List> NODE(List... list) : text("NODE(" + counted(list...) + ")") {}
};

struct FST {
    template <class... List> FST(char*, List... list) {
        std::cout << "FST f(word, " << counted(list...) << ");\n";
    }
};
} // namespace FST

#include "written.h"

int main() {}
