//! The diagnostics that only Go and µGo have, in Chinese.

use super::list;
use crate::messages::wording::{MOST_LISTED, Wording, say};
use crate::model::name::short_name;
use crate::model::notation::show;
use crate::model::problem::go::{
    AddressUse, BoundsError, ConstraintError, Fault, LiteralError, MethodMismatch, Operation, Placed,
    ReceiverError,
};
use crate::names::library;

#[rustfmt::skip]
pub(super) fn word(fault: Fault) -> Wording {
    use Fault::*;
    match fault {
        // ---- Declarations and names ----
        MixedParameters => say!("形参要么都有名字，要么都没有", label "这个形参缺少名字或类型",
            help "请写`(a, b int, c string)`，或只写`(int, int, string)`"),
        Misplaced(construct) => {
            let (what, place) = construct_and_place(construct);
            say!("{what}不能出现在这里", label "位置不对", help "它只能出现在{place}")
        }
        MissingBody => say!("这个函数没有函数体", label "在这里声明", help "把它的`{{`写在这一行"),
        AbsentPackage(path) => say!("不支持包`{path}`", label "在这里导入")
            .help(format!("库中有{}", list(library::public_packages(), "和"))),
        NameOfImport(name, path) => say!("名字`{name}`已被占用", label "在这里声明")
            .help(format!("导入`{}`时引入了它；请把其中一个改名", path.trim_start_matches('/'))),
        NotInLibrary(name) => say!("`{name}`不存在，或不受支持", label "库中没有", help "手册的 Go 一页列出了每个包的内容"),
        BlankAsValue => say!("`_`不代表任何东西", label "不能使用", help "它只用来丢弃一个值，或表示不起名字"),
        UnusedVariable(name) => say!("`{name}`已声明但未使用", label "在这里声明", help "删除它，或用`_`代替它"),
        UnusedImport(name) => say!("包`{name}`已导入但未使用", label "在这里导入", help "删除这个导入"),
        UnusedLabel(name) => say!("标号`{name}`已声明但未使用", label "在这里声明", help "删除它"),
        BadReceiver(error) => say!("它不能作方法的接收者", label "在这里声明").help(receiver_rule(error).to_owned()),

        // ---- Types ----
        NotWhole(ty) => say!("这个常量不是整数", label "它有小数部分")
            .help(format!("此处需要`{}`类型的值，而常量不会被截断", show(ty))),
        Inapplicable(operation, ty) => {
            let (operation, takes) = operation_and_types(operation);
            let ty = show(ty);
            say!("{operation}不能用于`{ty}`", label "这是`{ty}`", help "它适用于{takes}")
        }
        UnknownMember { ty, name, known } => {
            let ty = show(ty);
            say!("`{ty}`没有字段或方法`{name}`", label "没有这个成员")
                .help_if(!known.is_empty(), format!("它有{}", list(known.iter().take(MOST_LISTED), "和")))
        }
        NotAType => say!("这不是类型", label "此处需要类型"),
        TypeAsValue => say!("这是类型，不是值", label "此处需要一个值"),
        PackageAsValue => say!("这是包，不是值", label "此处需要一个值"),
        SeveralValues(values) => say!("这次调用返回 {values} 个值，而此处只需要一个", label "有多个返回值",
            help "先把它们赋给变量，例如`value, err := f()`"),
        UntypedNil => say!("这个`nil`的类型未知", label "无从推导", help "请写出类型，例如`var p *T`"),
        Inconvertible { from, to } => {
            let (from, to) = (show(from), show(to));
            say!("`{from}`不能转换为`{to}`", label "这是`{from}`",
                help "数值与文本互相转换请用`strconv`；从接口中取出值请写`x.(T)`")
        }
        NotImplemented { ty, interface, method, mismatch } => {
            let (ty, interface, method) = (show(ty), show(interface), short_name(method));
            say!("`{ty}`没有实现`{interface}`", label "这是`{ty}`").help(match mismatch {
                MethodMismatch::Missing => format!("它没有方法`{method}`"),
                MethodMismatch::PointerReceiver => format!("`{method}`的接收者是指针，只有`*{ty}`才有这个方法；请取地址"),
                MethodMismatch::OtherType { wanted, found } =>
                    format!("它的`{method}`是`{}`，而必须是`{}`", show(found), show(wanted)),
            })
        }
        NotComparable(ty) => {
            let ty = show(ty);
            say!("`{ty}`类型的值不能比较", label "这里需要`==`",
                help "切片、映射和函数只能与`nil`比较，包含它们的类型则完全不能比较")
        }
        AmbiguousMember(name) => say!("不止一个嵌入字段有`{name}`", label "有二义性",
            help "先写出嵌入字段，例如`value.Inner.{name}`"),
        NoAddress(purpose) => {
            let user = address_user(purpose);
            say!("这个值不是变量，所以没有地址", label "{user}需要地址",
                help "先把它复制到一个变量中；如果它是映射的元素，再把该变量存回去")
        }
        OutOfBounds(error) => Wording::new(bounds_message(error)).label("在编译时即可确定".to_owned()),
        BadLiteral(error) => Wording::new(literal_message(error).to_owned()).label("在这个字面量中".to_owned()),
        FieldCount { ty, expected, found } => {
            let ty = show(ty);
            say!("`{ty}`有 {expected} 个字段，而这里给了 {found} 个", label "在这个字面量中",
                help "按顺序给出全部字段，或写出所给字段的名字")
        }
        RecursiveType(name) => say!("类型`{name}`包含了它自身", label "在这里声明", help "请通过指针、切片或映射引用它"),

        // ---- Generics ----
        TypeArgumentCount { name, expected, found } => say!("`{name}`需要 {expected} 个类型实参，但给出了 {found} 个",
            label "在这里使用", help "类型实参写在方括号里，如`{name}[int]`；只有调用函数时才能省略"),
        CannotInfer { function, parameter } => say!("无法推导`{function}`的类型形参`{parameter}`",
            label "这里没有任何东西能确定它", help "请给出类型实参，如`{function}[int]`"),
        Unsatisfied { ty, constraint, lacks_tilde } => {
            let (ty, constraint) = (show(ty), show(constraint));
            say!("`{ty}`不满足约束`{constraint}`", label "这里使用了`{ty}`", help "请使用约束允许的类型，或放宽约束")
                .help_if(lacks_tilde, "要允许底层类型相同的所有类型，请在该项之前写`~`".to_owned())
        }
        BadConstraint(error) => match error {
            ConstraintError::Missing => say!("这个类型形参没有约束", label "在这里声明",
                help "请在名字之后写出约束；`any`允许任何类型"),
            ConstraintError::AsType => say!("这个接口只能用作约束", label "被当作类型使用",
                help "它列出了类型或含有`comparable`；请声明类型形参，如`func f[T Number](x T)`"),
            ConstraintError::BareParameter => say!("类型形参不能单独出现在这里", label "这是类型形参",
                help "它可以是类型的一部分，如`[]T`或结构体的字段"),
            ConstraintError::NamedApproximation => say!("`~`之后的类型必须就是它自己的底层类型", label "这个类型不是",
                help "请写底层类型，如`~int`，或去掉`~`"),
            ConstraintError::MethodsInUnion => say!("联合中不能含有方法或`comparable`", label "在这一项中",
                help "请把它写在接口中单独的一行"),
            ConstraintError::OverlappingTerms => say!("这个联合的各项有重叠", label "被重复包含", help "请删去其中一项"),
        },

        // ---- Limits ----
        EmbeddedTooDeeply(most) => say!("这个成员的嵌入深度超过 {most} 层", label "超过上限",
            help "先选取途中的某个嵌入字段，把它存入变量"),
        TypeTooLarge(most) => say!("这个类型的组成部分超过 {most} 个", label "超过上限",
            help "用`type T ...`而不是别名，为其中一些部分声明类型"),
        NumberTooLong(most) => say!("这个数字太长", label "超过 {most} 个字符的上限"),
        ShiftTooLong(most) => say!("这个常量的移位位数太多", label "超过 {most} 位的上限"),
        RealTooLarge { power_of_ten } => say!("这个常量太大", label "超过上限 1e{power_of_ten}"),
        StringTooLong { megabytes } => say!("这个常量太大", label "超过上限，字符串的上限是 {megabytes} MB"),
        ValueTooLarge { gigabytes } => say!("这种类型的值将占用超过 {gigabytes} GB", label "太大",
            help "请使用`make`创建的切片"),

        // ---- Statements ----
        ResultCount { expected, found } => say!("这里返回 {found} 个值，而函数有 {expected} 个返回值",
            label "在这里返回", help "每个返回值对应一个值"),
        HiddenResult(name) => say!("返回值`{name}`被另一个`{name}`遮蔽了", label "这里返回的是外层的那个",
            help "在`return`之后写出各个值，或用`=`而不是`:=`赋值"),
        NotEnclosing { keyword, label } => say!("这个`{keyword}`不能作用于标号`{label}`所标记的语句", label "在这里引用",
            help "标号必须紧接在外层的循环之前；对`break`来说，也可以是`switch`之前"),
        JumpIntoBlock(_) => say!("这个`goto`跳进了语句块", label "从块外跳入", help "把标号移到语句块之外"),
        JumpOverVariable(_) => say!("这个`goto`跳过了一个声明", label "从这里跳转", help "在`goto`之前声明该变量"),
    }
}

fn receiver_rule(error: ReceiverError) -> &'static str {
    match error {
        ReceiverError::NotExactlyOne => "方法恰好有一个接收者",
        ReceiverError::ForeignType => "它必须是本包声明的类型，或指向这种类型的指针",
        ReceiverError::OneInstance => "方法属于泛型类型的所有实例，所以方括号里只能写类型参数的名字",
        ReceiverError::InterfaceOrPointer => "不能给接口类型或指针类型添加方法",
    }
}

/// A construct, and the only place where it can stand.
fn construct_and_place(construct: Placed) -> (&'static str, &'static str) {
    match construct {
        Placed::Ellipsis => ("`...`", "最后一个形参上，或传给该形参的切片之后"),
        Placed::ArrayEllipsis => ("`[...]`", "字面量的元素之前"),
        Placed::ThirdBound => ("第三个下标", "第二个下标之后，且不能用于字符串"),
        Placed::SecondIndex => ("第二个下标", "它自己的方括号里，如`a[i][j]`"),
        Placed::TypeGuard => ("`.(type)`", "`switch`的头部"),
        Placed::Iota => ("`iota`", "常量声明中"),
        Placed::Defer => ("`defer`", "能单独作为语句的调用之前"),
        Placed::Go => ("`go`", "能单独作为语句的调用之前"),
        Placed::SelectCase => ("这条语句", "分支的语句体中；`select`的分支必须是发送或接收"),
        Placed::Fallthrough => ("`fallthrough`", "后面还有分支的分支末尾，且不能用于类型`switch`"),
    }
}

/// An operation, and the types that it works on.
fn operation_and_types(operation: Operation) -> (&'static str, &'static str) {
    match operation {
        Operation::Append => ("`append`", "切片"),
        Operation::Cap => ("`cap`", "数组、切片和通道"),
        Operation::Clear => ("`clear`", "切片和映射"),
        Operation::Complex => ("`complex`", "两个同类型的实数"),
        Operation::ComplexPart => ("取实部或虚部", "复数"),
        Operation::Copy => ("`copy`", "切片"),
        Operation::Delete => ("`delete`", "映射"),
        Operation::Len => ("`len`", "字符串、数组、切片、映射和通道"),
        Operation::Make => ("`make`", "切片、映射和通道"),
        Operation::Print => ("`print`", "单个的值；`fmt.Println`可以打印任何值"),
        Operation::CompositeLiteral => ("`{...}`", "结构体、数组、切片和映射"),
        Operation::Embedding => ("嵌入", "非指针类型，以及指向非接口类型的指针"),
        Operation::Indirection => ("`*`", "指针"),
        Operation::Range => ("`range`", "整数、字符串、数组、切片、映射、通道和迭代器"),
        Operation::Close => ("`close`", "能发送的通道"),
        Operation::Receive => ("接收", "不是只能发送的通道"),
        Operation::Send => ("发送", "不是只能接收的通道"),
        Operation::Slicing => ("切片操作", "数组、切片和字符串"),
        Operation::TypeAssertion => ("类型断言", "接口"),
        Operation::TypeSwitch => ("类型`switch`", "接口"),
    }
}

fn address_user(purpose: AddressUse) -> &'static str {
    match purpose {
        AddressUse::AddressOf => "`&`",
        AddressUse::AssignToPart => "给其中一部分赋值",
        AddressUse::PointerMethod => "接收者为指针的方法",
        AddressUse::SliceArray => "对数组取切片",
    }
}

fn bounds_message(error: BoundsError) -> String {
    match error {
        BoundsError::Negative(value) => format!("{value} 是负数，不能作下标或大小"),
        BoundsError::PastLength { index, length } => format!("下标 {index} 越界，长度为 {length}"),
        BoundsError::NotRising => "这些下标不是从小到大排列的".to_owned(),
        BoundsError::LengthAboveCapacity => "长度大于容量".to_owned(),
        BoundsError::NegativeShift => "移位位数不能为负".to_owned(),
    }
}

fn literal_message(error: LiteralError) -> &'static str {
    match error {
        LiteralError::MissingType => "这个字面量需要在`{`之前写出类型",
        LiteralError::ParenthesisedType => "字面量的类型不能加圆括号",
        LiteralError::PastTheEnd => "这个元素超出了数组的末尾",
        LiteralError::MissingKey => "这个值需要一个键",
        LiteralError::MixedKeys => "字段名要么全写，要么全不写",
        LiteralError::PrivateFields => "这个结构体有私有字段，所以其他字段必须写出名字",
        LiteralError::KeyIsNoField => "这里必须是字段名",
        LiteralError::StructAndItsField => "嵌入的结构体和它的字段只能给出其一",
        LiteralError::BehindPointer => "这个字段要经过嵌入的指针才能访问，所以请给出该指针",
    }
}
