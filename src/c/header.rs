//! Prints the header of a library, which both C and C++ can include.

use super::ast::{Export, Program};

/// The words that only C++ keeps for itself.
const CPP_KEYWORDS: &str = "catch class co_await co_return co_yield concept const_cast consteval \
    constinit decltype delete dynamic_cast explicit export friend mutable namespace new noexcept operator \
    private protected public reinterpret_cast requires static_cast template this throw try typeid typename \
    using virtual";

fn is_cpp_keyword(name: &str) -> bool {
    CPP_KEYWORDS
        .split_whitespace()
        .any(|keyword| keyword == name)
}

/// `name` is that of the header's file.
pub fn header(program: &Program, name: &str) -> String {
    let letters = name
        .to_ascii_uppercase()
        .replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let guard = format!("IRX_{letters}");
    let mut text = format!("#ifndef {guard}\n#define {guard}\n\n#include <stdint.h>\n\n");
    text += "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n";
    for export in &program.exports {
        if export.name == "std" {
            text += "#ifdef __cplusplus /* C++ has a namespace of this name, so it calls irx_c::std. */\n";
            text += &format!("namespace irx_c {{\n#endif\n{}", prototype(export));
            text += "#ifdef __cplusplus\n}\n#endif\n\n";
        } else if is_cpp_keyword(&export.name) {
            text += "#ifndef __cplusplus /* C++ keeps this name for itself. */\n";
            text += &format!("{}#endif\n\n", prototype(export));
        } else {
            text += &format!("{}\n", prototype(export));
        }
    }
    text + "#ifdef __cplusplus\n}\n#endif\n\n#endif\n"
}

fn prototype(Export { name, params }: &Export) -> String {
    if params.is_empty() {
        return format!("void {name}(void);\n");
    }
    let width = params
        .iter()
        .map(|(param, _)| param.len())
        .max()
        .unwrap_or(0)
        + 2;
    let mut text = format!("void {name}(\n");
    for (place, (param, comment)) in params.iter().enumerate() {
        let comma = if place + 1 < params.len() { "," } else { "" };
        let param = without_keyword(param) + comma;
        text += &format!("    {param:width$} /* {comment} */\n");
    }
    text + ");\n"
}

/// A prototype can do without the name of an argument.
fn without_keyword(param: &str) -> String {
    let (declarator, brackets) = param.split_at(param.find('[').unwrap_or(param.len()));
    let (ty, name) = declarator.split_at(declarator.rfind([' ', '*']).map_or(0, |space| space + 1));
    if is_cpp_keyword(name) {
        format!("{}{brackets}", ty.trim_end())
    } else {
        param.to_owned()
    }
}
