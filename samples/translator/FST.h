#pragma once

#define GRAPH_IF 3, \
    FST::NODE(1, FST::RELATION('i', 1)), \
    FST::NODE(1, FST::RELATION('f', 2)), \
    FST::NODE()

#define GRAPH_BINARY 2, \
    FST::NODE(4, FST::RELATION('0', 0), FST::RELATION('1', 0), \
                 FST::RELATION('0', 1), FST::RELATION('1', 1)), \
    FST::NODE()
