//! Shapes that students' languages borrow from C and Pascal.

use super::Definition;

const LEXEMES: &str = r#"
%skip [ \n]+
t int|byte|text
f function
g program
p print
r return
? if
y yes
n no
w for
k to
i [a-z]+
l [0-9]+|"[^"]*"
v [-+]
u \+\+
c [<>]
= =
; ;
, ,
. \.
( \(
) \)
{ \{
} \}
"#;

const GRAMMAR: &str = "
S -> gi;N. | N.
N -> O | ON
O -> tD; | i=E; | pE; | rE; | ?(icE)A | w(Ti=E;EcE;iu){N} | wi=EkE{N} | ti(F){N} | fi(){N}
T -> t
D -> i | i=E | i,D | i=E,D
F -> ti | ti;F
A -> y{N} | n{N}y{N}
E -> X | XvE
X -> i | l | iu | ui | i() | i(W)
W -> E | E,W
";

const SEMANTICS: &str = r#"
%name i
%type int integer
%type byte integer 0 255
%type text string
%literal int ...
%literal text "..."
%title gi
%variable ti...
%parameter ti
%function ti | fi
%block { }
%operator + add
%operator - subtract
%operator ++ increment
%operator < less
%operator > greater
%left < >
%left + -
%external date text
D -> i=E | i=E,D => assign i E
O -> i=E; => assign i E
O -> pE; => print E
O -> rE; => return E
O -> ?(icE)A => do A
A -> y{N} => if i..E N
A -> n{N}y{N} => unless i..E N N
O -> w(Ti=E;EcE;iu){N} => assign i E, while E..E N (update i increment)
O -> wi=EkE{N} => for i E E N
"#;

fn language() -> Definition {
    Definition::new(LEXEMES, GRAMMAR, SEMANTICS)
}

#[test]
fn each_prints_what_its_author_expects() {
    let language = language();
    for (program, output) in [
        ("program demo; print 1;", "1"),
        ("int b = 7; if (b > 1) yes { int a = b, b = a + 1, c, d = c; print b; } print b;", "8 7"),
        ("int a = 5; print a++; print a; print ++a + a;", "5 6 14"),
        ("int a = 1; if (a > 3) no { print 0; } yes { print 1; }", "0"),
        (
            "for (int k = 0; k < 2; k++) { print k; } for (int k = 5; k < 6; k++) { print k; }",
            "0 1 5",
        ),
        ("byte b; for b = 254 to 255 { print b; }", "254 255"),
        ("int b; for b = 2147483647 to 2147483647 { print b; }", "2147483647"),
        ("int less(int a; int b) { return a - b; } print less(5, 3);", "2"),
    ] {
        let run = language.langc(&["run", "-"], &format!("{program} ."));
        assert_eq!((run.stdout.trim().replace('\n', " "), run.stderr), (output.into(), "".into()));
    }
}

#[test]
fn each_mistake_is_caught() {
    let language = language();
    for (program, code) in [
        ("program demo; print demo;", "no-value"),
        ("byte b; for b = 255 to 256 { print b; }", "overflow"),
        ("for (int k = 0; k < 1; k++) { print k; } print k;", "undeclared-name"),
        ("function name() { return \"x\"; } int a = name();", "assignment-type"),
        ("int a = date();", "assignment-type"),
        ("text a = date();", "missing-definition"),
    ] {
        assert_eq!(language.codes(&format!("{program} .")), [code], "{program}");
    }
}
