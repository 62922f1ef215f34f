//! In Simplified Chinese, why an import is refused. The translation is model-written.

use crate::messages::wording::{Wording, say};
use crate::model::import::ImportFault;
use crate::model::name::Name;

#[rustfmt::skip]
pub(super) fn word(path: Name, fault: ImportFault) -> Wording {
    use ImportFault::*;
    match fault {
        EmptyFolder(folder) => say!("找不到包`{path}`", label "在这里导入", help "它的源文件应放在目录`{folder}`中"),
        AllSkipped(folder) => say!("包`{path}`的文件全都被跳过了", label "在这里导入",
            help "`{folder}`中至少要有一个文件既不是测试，也没有被文件名或`//go:build`排除"),
        WrongPrefix { meant } => say!("找不到包`{path}`", label "在这里导入",
            help "路径要以`go.mod`中的模块名开头；是不是想写`{meant}`？"),
        OutsideModule { module } => say!("找不到包`{path}`", label "在这里导入",
            help "库中没有这个包，而本模块的包的路径都以`{module}`开头"),
        NoModule => say!("包`{path}`需要一个模块", label "没有声明模块的`go.mod`",
            help "请在项目的顶层目录中放一个`go.mod`，写上类似`module example.com/app`的一行"),
        NotRequired => say!("`go.mod`中没有哪个模块含有包`{path}`", label "在这里导入",
            help "`front`不会下载任何内容；请先运行`go get {path}`，再运行`go mod vendor`"),
        NotDownloaded { module } => say!("模块`{module}`不在本项目中", label "在这里导入",
            help "`front`不会下载任何内容；请运行`go mod vendor`，或在`go.mod`中加上`replace {module} => ./folder`"),
        BadReplacement { module, folder } => say!("`{folder}`中没有模块", label "在这里导入",
            help "`go.mod`用这个目录替换了`{module}`；请改正路径，或在该目录中放一个`go.mod`"),
        Internal { owner } => say!("`{path}`是内部包", label "从外部导入",
            help "只有`{owner}`及其下的包可以导入它；若要共用，请把它移出`internal`"),
        Program => say!("`{path}`是一个程序，不能被导入", label "它的包名是`main`", help "把双方都需要的内容移到另一个名字的包中"),
    }
}
