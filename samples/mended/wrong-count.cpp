Greibach greibach(NS('S'), TS('$'), 1,
    Rule(NS('S'), 600, 2,
        Rule::Chain(3, TS('a'), NS('S'), TS('b')),
        Rule::Chain(1, TS('c'))));
