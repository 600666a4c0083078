#![allow(dead_code, unused_imports)]
mod graph; mod ids; mod limits; mod machine; mod nas; mod navi; mod relation; mod source; mod tac;
mod nac;
