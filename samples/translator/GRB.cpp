#include "GRB.h"
#include "LT.h"
#define GRB_ERROR_SERIES 600

namespace GRB
{
    Greibach greibach(NS('S'), TS('$'), 2,
        Rule(NS('S'), GRB_ERROR_SERIES + 0, 2,
            Rule::Chain(4, TS(LEX_PRINT), NS('E'), TS(';'), NS('S')),
            Rule::Chain(3, TS(LEX_PRINT), NS('E'), TS(';'))
        ),
        Rule(NS('E'), GRB_ERROR_SERIES + 1, 3,
            Rule::Chain(1, TS(LEX_ID)),
            Rule::Chain(1, TS(LEX_LITERAL)),
            Rule::Chain(3, TS('('), NS('E'), TS(')'))
        )
    );
}
