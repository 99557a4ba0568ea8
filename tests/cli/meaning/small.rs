//! A small language, to which each test adds the rules and the lines that it is about.

use super::Definition;

const LEXEMES: &str = r#"
%skip [ \n]+
t int|str
f fun
m main
d var
r return
p say
g get
w while
? if
^ elif
e else
x end
a for
s switch
k case
z default
b break
c continue
v [-+*/<>]|==|and|or|\+\+
i [a-z]+
l [0-9]+|"[^"]*"
= =
& &
: :
; ;
, ,
( \(
) \)
[ \[
] \]
{ \{
} \}
"#;

const GRAMMAR: &str = "
S -> m{N} | fti(F){N}S
F -> ti | ti,F
N -> dti; | dti;N | i=E; | i=E;N | pE; | pE;N | rE; | rE;N | i(W); | i(W);N
E -> i | l | (E) | i(W) | i() | EvE
W -> E | E,W
";

const SEMANTICS: &str = r#"
%name i
%type int integer
%type str string 255
%literal int ...
%literal str "..."
%variable dti
%parameter ti
%function fti
%main m
%block { }
%operator + add
%operator - subtract
%operator * multiply
%operator / divide
%operator < less
%operator > greater
%operator == equal
%operator and and-then
%operator or or-else
%operator ++ increment
%left or
%left and
%left < > ==
%left + -
%left * /
N -> i=E; => assign i E
N -> pE; => print E
N -> rE; => return E
N -> i(W); => call i W
"#;

pub fn with(rules: &str, lines: &str) -> Definition {
    Definition::new(LEXEMES, &[GRAMMAR, rules].concat(), &[SEMANTICS, lines].concat())
}

/// The same, where a list is made of single statements `O`.
pub fn with_single_statements(rules: &str, lines: &str) -> Definition {
    let (before, _) = GRAMMAR.split_once("N -> ").unwrap();
    let (_, after) = GRAMMAR.split_once("i(W);N\n").unwrap();
    let list = "N -> O | ON\nO -> dti; | i=E; | pE; | rE; | i(W);\n";
    Definition::new(
        LEXEMES,
        &[before, list, after, rules].concat(),
        &(SEMANTICS.replace("N -> ", "O -> ") + lines),
    )
}
