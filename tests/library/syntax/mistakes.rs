//! What the users of each ecosystem get wrong, and what they are told.

use std::fmt::Write;

use miette::Diagnostic;

use crate::reading;

/// For each text between the `¦`: the code, the text at fault, the message, its label and the repair.
fn told(name: &str, texts: &str) -> String {
    let mut told = String::new();
    for text in texts.split('¦').map(str::trim) {
        let error = reading(name).0.parse(text).unwrap_err();
        let label = error.labels().into_iter().flatten().find_map(|it| it.label().map(str::to_owned));
        let help = error.help().map(|help| format!("; {help}")).unwrap_or_default();
        let (code, at, label) = (error.code().replace("verset::", ""), &text[error.span()], label.unwrap_or_default());
        writeln!(told, "{text}\n    {code} at `{at}` ({label}): {error}{help}").unwrap();
    }
    told
}

macro_rules! mistakes {
    ($($dialect:ident $texts:literal)*) => {$(
        #[test]
        fn $dialect() {
            insta::assert_snapshot!(told(stringify!($dialect), $texts));
        }
    )*};
}

mistakes! {
    pypi ">=2.7.* ¦ >=5.24.0<6 ¦ >=0.20.0+cu126 ¦ >=2010h ¦ ==1.0a1.* ¦ ~=1 ¦ ^1.2 ¦ 1.2 ¦ ==1.x ¦ >=1 <2 ¦ [1.0,2.0) ¦ [1.0]
        ¦ vers:pypi/>=1"
    maven " ¦ >=1.0 ¦ 1.* ¦ [1.*] ¦ 1.0,2.0 ¦ ]1,2[ ¦ 1.0] ¦ [1,2 ¦ [] ¦ (1) ¦ [1,2,3] ¦ [>=1,2) ¦ [2,1] ¦ [3,4],[1,2]
        ¦ [1,2)||[3,4)"
    composer "^5.2.* ¦ >=103.0.* ¦ ~>1.2 ¦ =>1 ¦ ^ 1.2 ¦ >1 && <3 ¦ 1.0-2.0 ¦ main ¦ 1.0@beta2 ¦ 1.0-foo ¦ (,1.0],[2.0,)"
    gem "=> 1.2 ¦ ~>= 2.0.0 ¦ >= 1, -> 3.2.9 ¦ ~ > 4.0.3 ¦ >= 2.1.0 <3.0.0 ¦ ^1.2 ¦ 1.* ¦ v1.2 ¦ (1.0,2.0] ¦ [1],[2]"
    nuget "^1.2 ¦ >=1.2 ¦ 1.x ¦ v1.2 ¦ [1,2),[3,4) ¦ [1.*] ¦ [1.0,2.*) ¦ 1.*.3 ¦ 1.*-rc ¦ (,) ¦ 1.0.0-01"
    deb "== 1 ¦ != 1 ¦ (>= 1.0) ¦ >= 1_0 ¦ >= 1- ¦ (1,2)"
    rpm "<< 1 ¦ 1.0 ¦ >= 1..2 ¦ >= 1-2-3"
    terraform "^1.2 ¦ 1.x ¦ >= 1 < 2 ¦ [1.2,2)"
    vers ">=1.0 ¦ vers:nmp/1.0.0 ¦ vers:npm/1.x ¦ vers:npm/==1.0.0 ¦ vers:pypi/1!2 ¦ vers:gem/>=1, <2 ¦ vers:gem/>=1<2
        ¦ vers:gem/>=1|>=2 ¦ vers:gem/1|1.0 ¦ vers:composer/dev-main"
}
