#pragma once
#define LEX_ID      'i'
#define LEX_LITERAL 'l'
#define LEX_PRINT   'p'
