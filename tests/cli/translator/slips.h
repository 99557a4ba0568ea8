#define DIGIT 2, \
    FST::NODE(4, FST::RELATION('0', 1), FST::RELATION('1', 1), FST::RELATION('1', 1), \
                 FST::RELATION('3', 1), FST::RELATION('x', 1)), \
    FST::NODE(1, FST::RELATION('h', 2))
