#include "stdafx.h"
#define NS(n) GRB::Rule::Chain::N(n)
#define CHAINS 3

namespace GRB {
    Rule::Chain::Chain(short size, GRBALPHABET first, ...) { puts("Rule::Chain(')"); }
    Greibach::Greibach(GRBALPHABET start, GRBALPHABET bottom, short size, Rule rule, ...) {}

    Greibach greibach(
        NS('S'), TS('$'), 4,
        Rule(NS('S'), GRB_ERROR_SERIES + 10, 5, // '/' and "quotes" in a comment
            Rule::Chain(4, TS('p'), NS('E'), TS(';'), TS('S')),
            Rule::Chain(3, TS('p'), NS('E'), NS(';')),
            /* Rule::Chain(1, TS('%')), */
            Rule::Chain(2, TS('p'), NS('E')),
            Rule::Chain(2, TS('p'), NS('E')),
            GRB::Rule::Chain(2, NS('E'), TS(';'))),
        Rule(NS('E'), GRB_ERROR_SERIES + 20, CHAINS,
            Rule::Chain(1, TS('l'), TS('/'), NS('E')),
            Rule::Chain(2, TS('#'))),
        Rule(NS('E'), 0, 1, Rule::Chain(1, TS('i'))));

    Greibach getGreibach() { return greibach; }
}
