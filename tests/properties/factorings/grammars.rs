//! The language's files. The factorings differ in their statements and in their expressions.

pub const LEXEMES: &str = r"
%skip [ \n]+
t int|byte
f fun
m main
p say
? if
^ elif
e else
w while
a for
j in
s switch|cascade
k case
z default
b break
c continue
i [a-z]+[0-9]*
l [0-9]+
v [-+*<]|==|&&|\|\|
> =>
. \.\.
& &
= =
: :
; ;
, ,
( \(
) \)
[ \[
] \]
{ \{
} \}
";

const DIRECTIVES: &str = "
%name i
%type int integer -32768 32767 wraps
%type byte integer 0 255 wraps
%literal int ...
%index [ ]
%variable ti | ti[l]
%parameter ti
%reference t&i
%procedure fi
%main m
%block { }
%operator + add
%operator - subtract
%operator * multiply
%operator < less
%operator == equal
%operator && and-then
%operator || or-else
%left ||
%left &&
%left < ==
%left + -
%left *
Y -> i=E; | i[E]=E; => assign i E
Y -> pE; => print E
Y -> i(W); => call i W
Y -> b; => break
Y -> c; => continue
";

/// `Y` is a statement that governs no other.
const SIMPLE: &str = "
Y -> ti; | ti[l]; | i=E; | i[E]=E; | pE; | i(W); | b; | c;
F -> ti | t&i | ti,F | t&i,F
W -> E | E,W
";

const AMBIGUOUS: &str = "E -> i | l | i[E] | (E) | EvE";
const FLAT: &str = "E -> i | l | i[E] | (E) | iM | lM | i[E]M | (E)M\nM -> vE";

pub struct Factoring {
    pub name: &'static str,
    rules: &'static str,
    expressions: &'static str,
    lines: &'static str,
}

impl Factoring {
    pub fn grammar(&self) -> String {
        [self.rules, SIMPLE, self.expressions].concat()
    }

    pub fn semantics(&self) -> String {
        [DIRECTIVES, self.lines].concat()
    }
}

pub const FACTORINGS: &[Factoring] = &[
    Factoring {
        name: "a nonterminal for each thing",
        rules: "
            S -> fi(F){N}S | m{N}
            N -> O | ON
            O -> Y | ?(E)B | ?(E)BeB | ?(E)BT | ?(E)BTeB | w(E)B | aijE.EB | s(E){C}
            T -> ^(E)B | ^(E)BT
            B -> {N} | >Y
            C -> kl:N | kl:NC | z:N",
        expressions: AMBIGUOUS,
        lines: r#"
            O -> ?(E)B => if E B
            O -> ?(E)BeB => if E B B
            O -> ?(E)BT => if E B T
            O -> ?(E)BTeB => if E B T B
            T -> ^(E)B => if E B
            T -> ^(E)BT => if E B T
            O -> w(E)B => while E B
            O -> aijE.EB => for-below i E E B
            O -> "switch"(E){C} => switch E C
            O -> "cascade"(E){C} => switch-through E C
            C -> kl:N => case l N
            C -> z:N => default N"#,
    },
    Factoring {
        name: "a body that holds what follows it",
        rules: "
            S -> fi(F){N}S | m{N}
            N -> Y | YN | ?(E)V | w(E)U | aijE.EU | s(E)X
            U -> {N} | {N}N | >Y | >YN
            V -> {N} | {N}N | >Y | >YN | {N}I | >YI
            I -> ^(E)V | eU
            X -> {C} | {C}N
            C -> kl:N | kl:NC | z:N",
        expressions: FLAT,
        lines: r#"
            N -> ?(E)V => if E V
            I -> ^(E)V => else-if E V
            I -> eU => else U
            N -> w(E)U => while E U
            N -> aijE.EU => for-below i E E U
            N -> "switch"(E)X => switch E X
            N -> "cascade"(E)X => switch-through E X
            C -> kl:N => case l N
            C -> z:N => default N"#,
    },
    Factoring {
        name: "a block that another nonterminal closes",
        rules: "
            S -> fi(F){N}S | m{N}
            N -> Y | YN | ?(E)V | w(E)U | aijE.EU | s(E){CG
            U -> {NG | >Y | >YN
            V -> {NH | >Y | >YN | >YI
            G -> } | }N
            H -> } | }N | }I
            I -> ^(E)V | eU
            C -> kl:N | kl:NC | z:N",
        expressions: FLAT,
        lines: r#"
            N -> ?(E)V => if E V
            I -> ^(E)V => else-if E V
            I -> eU => else U
            N -> w(E)U => while E U
            N -> aijE.EU => for-below i E E U
            N -> "switch"(E){CG => switch E C
            N -> "cascade"(E){CG => switch-through E C
            C -> kl:N => case l N
            C -> z:N => default N"#,
    },
    Factoring {
        name: "heads and bodies as statements of their own",
        rules: "
            S -> fi(F){N}S | m{N}
            N -> ε | NO
            O -> Y | >Y | {N} | ?(E) | ^(E) | e | w(E) | aijE.E | s(E) | kl: | z:",
        expressions: AMBIGUOUS,
        lines: r#"
            O -> ?(E) => if E next
            O -> ^(E) => else-if E next
            O -> e => else next
            O -> w(E) => while E next
            O -> aijE.E => for-below i E E next
            O -> "switch"(E) => switch E next
            O -> "cascade"(E) => switch-through E next
            O -> kl: => case l
            O -> z: => default"#,
    },
    Factoring {
        name: "empty alternatives, and lists that hold their closing brace",
        rules: "
            S -> fi(F){KS | m{K
            K -> OK | }
            O -> Y | ?(E)R | w(E)B | aijE.EB | s(E){C}
            R -> BT
            T -> ^(E)R | eB | ε
            B -> {K | >Y
            C -> kl:NC | z:N | ε
            N -> OP
            P -> N | ε",
        expressions: FLAT,
        lines: r#"
            O -> ?(E)R => do R
            R -> BT => if E B T
            T -> ^(E)R => do R
            T -> eB => do B
            O -> w(E)B => while E B
            O -> aijE.EB => for-below i E E B
            O -> "switch"(E){C} => switch E C
            O -> "cascade"(E){C} => switch-through E C
            C -> kl:NC => case l N
            C -> z:N => default N"#,
    },
    Factoring {
        name: "one body for `if` and `else`",
        rules: "
            S -> fi(F){N}S | m{N}
            N -> Y | YN | ?(E)B | w(E)B | aijE.EB | s(E)B
            B -> {N} | {N}N | {N}eB | {N}^(E)B | >Y | >YN | >YeB | >Y^(E)B | {C} | {C}N
            C -> kl:N | kl:NC | z:N",
        expressions: AMBIGUOUS,
        lines: r#"
            N -> ?(E)B => if E B
            B -> {N}eB => do N, else B
            B -> >YeB => do Y, else B
            B -> {N}^(E)B => do N, else-if E B
            B -> >Y^(E)B => do Y, else-if E B
            N -> w(E)B => while E B
            N -> aijE.EB => for-below i E E B
            N -> "switch"(E)B => switch E B
            N -> "cascade"(E)B => switch-through E B
            C -> kl:N => case l N
            C -> z:N => default N"#,
    },
];
