//! Every diagnostic in Simplified Chinese, row for row as in `en`. The translation is model-written.
//!
//! The terms are those of Chinese compiler textbooks: 形参 and 实参, 字面量, 作用域, 操作数, 下标.

mod go;
mod habits;
mod imports;
mod syntax;

use std::fmt::Display;

use front_grammar::MAX_NESTING;
use front_syntax::MAX_HEIGHT;

use crate::messages::wording::{MOST_LISTED, Wording, entry_point, loses_fraction, say, subject};
use crate::model::body::LocalKind;
use crate::model::diagnostic::{Advice, Cause};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::{Conversion, Rules, Style};
use crate::model::ty::{Class, MAX_TYPE_SIZE, Ty};
use crate::typing::instances::{LONGEST_CHAIN, MOST_INSTANCES};

#[rustfmt::skip]
pub(super) fn word(problem: Problem, rules: &Rules) -> Wording {
    use Problem::*;
    let words = &rules.words;
    let mutable = words.mutable_declaration;
    let ty = subject(&problem).map_or_else(String::new, |ty| words.show(ty));
    match problem {
        // ---- Tokens and syntax ----
        Unexpected { found, expected } => {
            let (found, expected) = (syntax::found(&found), syntax::expected(&expected));
            say!("此处应为{expected}，却遇到{found}", label "应为{expected}")
        }
        StrayCharacter(found) => {
            let (shown, code) = (found.escape_debug(), u32::from(found));
            say!("字符`{shown}`在这里没有意义", label "这是 U+{code:04X}", help "删除它，或把它放进字符串或注释")
        }
        UnclosedBracket(opener) => {
            let Some(closer) = opener.closer() else { unreachable!("{opener:?} is unclosed, but is no bracket") };
            let (opener, closer) = (syntax::token(opener), syntax::token(closer));
            say!("这个{opener}没有闭合", label "从这里开始", help "补上缺少的{closer}")
        }
        UnclosedQuote(quote) => say!("这个引号没有闭合", label "从这里开始", help "用`{quote}`结束它"),
        UnclosedComment => say!("这段注释没有闭合", label "从这里开始", help "用`*/`结束它"),
        MissingSemicolon => say!("缺少`;`", label "应为`;`", help "在这里补上"),
        MissingComma { is_line_break: false } => say!("缺少`,`", label "应为`,`", help "在这里补上"),
        MissingComma { is_line_break: true } => say!("换行之前缺少`,`", label "应为`,`",
            help "跨行的列表每行都以`,`结尾，最后一行也不例外"),
        UnknownEscape(escape) => {
            let known = list(words.escapes.chars().map(|escape| format!("\\{escape}")), "和");
            say!("`\\{escape}`不是转义序列", label "在这个字面量中", help "可用的转义序列有{known}")
        }
        NotOneByte => say!("字符字面量必须恰好包含一个字节", label "不是一个字节",
            help "其他文本请写成带双引号的字符串"),
        NotOneCharacter => say!("字符字面量必须恰好包含一个字符", label "不是一个字符",
            help "其他文本请写成带双引号的字符串"),
        MalformedNumber => say!("这不是合法的数字", label "无法识别").help(syntax::how_to_write_numbers(words)),
        NumberOutOfRange(_, number) if !number.is_integer() => say!("这个数超出了`{ty}`的范围", label "太大"),
        NumberOutOfRange(_, number) => {
            let (least, most) = number.range().into_inner();
            say!("这个数超出了`{ty}`的范围", label "超出范围", help "该类型的取值从 {least} 到 {most}")
        }
        BlockAsOperand => say!("语句块不能作运算符的左操作数", label "这个语句块",
            help "给它加上圆括号，或用`let`给它的值起个名字"),
        WrongEncoding(encoding) => say!("这个文件不是合法的 {encoding} 文本", label "这里无法可靠地读取",
            help "把它另存为 UTF-8，或指明它的编码，例如`--encoding=gbk`"),
        BinaryFile => say!("这不是文本文件", label "一个零字节",
            help "如果它是没有字节顺序标记的 UTF-16，请加上`--encoding=utf-16le`"),
        Lookalike { found, meant } => say!("`{found}`不是这门语言使用的字符",
            label "可能来自中文输入法或文字处理软件", help "请写`{meant}`"),
        AssignmentAsCondition => say!("这个条件本该比较，却在赋值", label "`=`表示赋值", help "比较请写`==`"),
        EndedByLineBreak { expected } => {
            let expected = syntax::expected(&expected);
            say!("换行使这里过早结束", label "应为{expected}",
                help "在这一行写完，或者在运算符、逗号或左括号之后换行")
        }

        // ---- Declarations and names ----
        Unknown { what, name } => {
            let what = noun(what);
            say!("找不到{what}`{name}`", label "未定义", help "检查拼写，并确认这段代码位于其声明的作用域内")
        }
        NotImported(name) => say!("这个文件没有导入包`{name}`", label "未导入", help "每个文件都要各自导入"),
        Duplicate { what, name, .. } => {
            let what = noun(what);
            say!("{what}`{name}`出现了两次", label "在这里再次出现", help "把其中一个改名或删除")
        }
        ImportNameTaken(name) => say!("名字`{name}`已被占用", label "在这里导入",
            help "给导入的包另起一个名字：`import other \"...\"`"),
        AmbiguousConstructor { name, owners } => {
            let choices = list(owners.iter().map(|owner| format!("{owner}::{name}")), "或");
            say!("不止一个枚举有构造器`{name}`", label "有二义性", help "请写{choices}")
        }
        MissingEntry(name) => {
            let example = entry_point(rules).example;
            say!("这个程序没有`{name}`函数", label "文件在这里结束", help "请添加`{example}`")
        }
        EntrySignature(name) => {
            let entry_point = entry_point(rules);
            let rest = if entry_point.may_have_result { "" } else { "和返回值" };
            let example = entry_point.example.replace(entry_point.name, &name);
            say!("`{name}`必须是没有形参{rest}的函数", label "在这里声明", help "请写`{example}`")
        }
        MissingParameterList(name) => say!("`{name}`没有形参表", label "后面必须是`(`",
            help "请写`fn {name}() -> Unit`"),
        MissingParameterType(name) => say!("形参`{name}`没有类型", label "需要类型",
            help "只有局部函数可以省略类型；例如写成`{name} : Int`"),
        MissingResultType { name, is_entry: true } => say!("`{name}`没有返回类型", label "在这里声明",
            help "请写`fn {name} {{ ... }}`，不带圆括号"),
        MissingResultType { name, .. } => say!("`{name}`没有返回类型", label "在这里声明",
            help "在形参表之后写`->`和类型；没有返回值时写`-> Unit`"),
        UnknownConvention => say!("只有 C 函数可以是`extern`", label "不是 \"C\"", help "请写`extern \"C\"`"),
        BadSymbol => say!("这不是 C 函数的名字", label "不是标识符", help "请使用字母、数字和`_`"),
        ForeignType(_) => say!("`extern`函数的这个位置不能使用`{ty}`", label "C 没有这种类型",
            help "请使用数值类型、`Bool`和`Char`；形参还可以是`String`"),
        SymbolType { symbol, .. } => say!("C 函数`{symbol}`已有另一个类型", label "它的类型是`{ty}`",
            help "请按那个类型声明它"),
        MissingSymbol(symbol) => say!("链接器找不到 C 函数`{symbol}`", label "在这里声明",
            help "检查名字，或把它所在的库或目标文件加入`CFLAGS`"),
        UsedTooEarly(name) => say!("`{name}`在声明之前就被使用", label "此时还不可见", help "把它的声明移到这次使用之前"),
        PackageClause(name) => say!("这个文件必须以`package {name}`开头", label "文件从这里开始",
            help "同一目录下的文件属于同一个包，而程序本身的包是`main`"),
        MisplacedClause => say!("位置不对", label "在文件中出现得太晚", help "文件中先是`package`行，再是导入，然后才是其他内容"),
        BadImportPath => say!("这不是包的路径", label "不是目录名", help "请写主包之下的一个目录，例如`\"calc/gcd\"`"),
        MissingPackage(path) => say!("找不到包`{path}`", label "在这里导入",
            help "它的源文件应放在目录`{path}`中，该目录与主包的源文件同级"),
        RefusedImport(path, fault) => imports::word(path, fault),
        ImportCycle => say!("这个导入构成了循环", label "那个包依赖本包", help "把两个包都需要的内容移到第三个包中"),
        NotExported(name) => say!("`{name}`是它所在的包私有的", label "未导出", help "只有以大写字母开头的名字才会导出"),
        OwnInitialiser(name) => say!("`{name}`出现在它自己的初始化表达式中", label "它还没有值",
            help "若要读取外层的同名变量，请给这个变量另起一个名字"),

        // ---- Types ----
        Mismatch { expected, found } => {
            let are_numbers = expected.number().and(found.number()).is_some();
            let loses_fraction = loses_fraction(found, expected);
            let expected = words.show(expected);
            let conversion = how_to_convert(&expected, words.conversion);
            let conversion = match words.conversion {
                Conversion::Impossible => conversion,
                _ if loses_fraction => format!("要保留小数部分，请统一使用`{ty}`；要舍去它，{conversion}"),
                _ => conversion,
            };
            say!("应为`{expected}`，实际是`{ty}`", label "这是`{ty}`",
                help "这里请给出`{expected}`类型的值；变量、参数和返回值的类型都是固定的")
                .help_if(are_numbers, format!("数值不会隐式转换；{conversion}"))
        }
        Unsupported { operation, class, .. } => say!("`{operation}`不能用于`{ty}`", label "这是`{ty}`")
            .help(format!("它适用于{}", members_of(class))),
        ArgumentCount { expected, found } => say!("这次调用需要 {expected} 个实参，却给了 {found} 个",
            label "传入了 {found} 个实参", help "每个形参对应一个实参"),
        TypeArgumentCount { name, expected, found } => say!("`{name}`需要 {expected} 个类型实参，却给了 {found} 个",
            label "在这里使用", help "类型实参写在方括号中：`Array[Int]`"),
        NotCallable => say!("只有函数才能调用", label "不能确定这是函数"),
        NotIndexable(_) => say!("`{ty}`不能用下标访问", label "在这里使用了下标", help "`[...]`适用于数组和字符串"),
        UnknownField { name, known, .. } => say!("`{ty}`没有字段`{name}`", label "没有这个字段")
            .help_if(!known.is_empty(), format!("它有{}", list(known.iter().take(MOST_LISTED), "和"))),
        UnknownMethod { name, is_field, .. } => say!("`{ty}`没有方法`{name}`", label "没有这个方法")
            .help_if(is_field, format!("若要调用字段中的函数，请写`(value.{name})(...)`")),
        NoReceiver { name, .. } => say!("`{name}`的第一个形参不是`{ty}`", label "被当作方法调用",
            help "调用时在它前面写类型名和`::`"),
        MissingFields(name, missing) => {
            let missing = list(missing.iter().take(MOST_LISTED), "和");
            say!("这个`{name}`缺少{missing}", label "不完整", help "请给每个字段一个值")
        }
        MissingElse => say!("这个`if`被当作值使用，却没有`else`", label "条件为假时没有值", help "请添加`else`分支"),
        UnknownBaseType => say!("这个值的类型未知", label "无从推导", help "在声明处写出它的类型，例如`p : Point`"),
        IncompleteGlobalType(_) => say!("这个全局变量的类型不能完全确定", label "这是`{ty}`",
            help "在全局变量的名字之后写出类型"),
        GlobalCycle(name) => say!("`{name}`依赖于它自身", label "在这里声明",
            help "它的初始化表达式直接或间接地需要它自己的值；请打破这个循环"),
        InfiniteType => say!("这个值的类型将不得不包含它自身", label "在这里使用", help "递归的数据请声明为枚举或结构体"),
        NoValue => say!("这里不产生值", label "此处需要一个值", help "请让该函数用`return`返回一个值，或把它写成一条单独的语句"),
        VoidValue => say!("没有任何值的类型是`{ty}`", label "此处需要值的类型", help "它只能作函数的返回类型"),
        FunctionAsValue => say!("函数不是值", label "没有调用", help "若要调用它，请加上`(...)`"),
        ComparisonAsValue => say!("比较的结果不是值", label "被当作值使用", help "比较只能作为`if`或`while`的整个条件；请让两个分支分别给出 1 和 0"),
        RangeAsValue => say!("区间不是值", label "被当作值使用", help "区间只能跟在`for`的`in`之后"),
        NotARange => say!("`for`需要一个区间", label "不是区间", help "请写`start..end`"),
        NotConstant => say!("这个值在编译时无法确定", label "不是常量", help "请用`{mutable}`声明它"),
        ConstantZeroDivisor => say!("除数为零", label "恒为 0"),

        // ---- Statements and patterns ----
        Immutable { name, kind, .. } => say!("不能给`{name}`赋值", label "在这里赋值")
            .help(how_to_assign(&name, kind, rules)),
        ImmutableField(name) => say!("不能给字段`{name}`赋值", label "在这里赋值",
            help "在结构体中把它声明为`mut {name}`"),
        ImmutableGlobal(name) => say!("不能给全局变量`{name}`赋值", label "在这里赋值").help(match rules.style {
            Style::Expressions => "把会变化的内容放进数组，或带`mut`字段的结构体".to_owned(),
            Style::Statements => format!("请用`{mutable} {name}`声明它"),
        }),
        ImmutableString => say!("字符串不能修改", label "在这里赋值", help "请用`+`构造一个新的字符串"),
        NotAPlace => say!("不能给它赋值", label "不是变量", help "赋值号左边必须是变量，或变量的一部分"),
        JumpOutsideLoop(keyword) => say!("`{keyword}`不在任何循环之内", label "外层没有循环",
            help "它只作用于同一函数中的循环"),
        ReturnOutsideFunction => say!("`return`不在任何函数之内", label "没有可返回的函数"),
        ForeignStep(name) => say!("`{name}`不是这个`for`的循环变量", label "在这里更新",
            help "步进部分只更新第一个`;`之前的变量；其他变量请在循环体中赋值"),
        DeclarationAsStep => say!("`for`头部的最后一部分不能是声明", label "这是声明", help "请写`=`"),
        NotExhaustive(missing) => {
            let missing = list(missing, "和");
            say!("这个`match`没有覆盖{missing}", label "有些值不匹配任何分支",
                help "为每种情况添加一个分支，或添加`_ => ...`；带守卫的分支不算")
        }
        RefutableLet(missing) => say!("`let`的模式必须匹配所有的值", help "请使用`match`")
            .label(format!("这里没有覆盖{}", list(missing, "和"))),
        PatternFieldCount { name, expected, found } => say!("`{name}`有 {expected} 个字段，而这个模式有 {found} 个",
            label "在这里匹配", help "不需要的字段请写`_`"),
        MissingReturn { .. } => say!("这个函数可能没有返回值就结束", label "有一条路径到达这里而没有`return`",
            help "每个条件都被视为可能为假，所以请在末尾添加`return`"),
        ReturnValue { has_result: true } => say!("这个`return`需要一个值", label "它所在的函数有返回值"),
        ReturnValue { has_result: false } => say!("这个`return`不能带值", label "它所在的函数没有返回值",
            help "请在函数头中写明返回类型，或去掉这个值"),
        InitialiserResult => say!("`init`不能返回值", label "它总是返回`this`", help "请写`return;`"),
        AssignmentCount { targets, values } => say!("这里把 {values} 个值赋给 {targets} 个变量",
            label "两边个数不同", help "每个变量对应一个值"),
        NothingDeclared => say!("`:=`的左边必须是名字，且至少有一个是新的", label "没有声明任何变量",
            help "给已有的变量赋值请写`=`"),
        UnusedValue => say!("这个值没有被使用", label "不起作用", help "若要丢弃它，请写`_ = ...`"),
        OutsideClass(keyword) => say!("`{keyword}`不在任何类之内", label "只能在方法中使用"),
        NoSuperclass => say!("这个类没有父类", label "需要父类", help "给它指定父类：`class Name < Superclass`"),
        InheritsItself => say!("类不能继承它自身", label "这是它自己的名字"),

        // ---- Limits ----
        NestedTooDeeply => say!("括号嵌套超过 {MAX_NESTING} 层", label "从这里开始超限", help "把内层的部分移到一个函数中"),
        ChainTooLong(limit) if limit < MAX_HEIGHT => say!("这段代码的串接或嵌套超过 {limit} 层，即当前内存限额下的上限",
            label "从这里开始过深", help "把它拆成几条语句，或调高`ulimit -v`"),
        ChainTooLong(limit) => say!("这里连续串接了 {limit} 项以上", label "从这里开始过长", help "把它拆成几条语句"),
        TypeTooLarge => say!("这个定义中有一个类型的组成部分超过 {MAX_TYPE_SIZE} 个", label "在这个定义中",
            help "用数组或结构体代替嵌套的元组"),
        MatchTooComplex { steps } => say!("检查这个`match`需要超过 {steps} 步", label "组合太多",
            help "把它拆成嵌套的`match`，或以`_ => ...`结尾"),
        EndlessInstantiation(name) => say!("`{name}`被用于越来越大的类型", label "在这里声明",
            help "泛型函数对每种类型各编译一次，所以递归调用不能使类型变大；\
                  一个函数最多有 {MOST_INSTANCES} 个实例，实例化链最长为 {LONGEST_CHAIN}"),
        ConstantTooLarge => say!("这个常量太大", label "超过上限，整数的上限是 512 位"),
        TooManyParameters { most } => say!("最多只能有 {most} 个形参", label "从这里开始超限", help "改为传入一个包含它们的实例"),
        TooManyArguments { most } => say!("最多只能有 {most} 个实参", label "从这里开始超限", help "改为传入一个包含它们的实例"),

        Go(fault) => go::word(*fault),
        Habit(finding) => habits::word(&finding, rules),

        // ---- Warnings ----
        UnusedVariable(name) => say!("`{name}`从未被使用", label "在这里声明", help "删除它；若是有意如此，请改名为`_{name}`"),
        UnreachableCode { .. } => say!("这段代码永远不会执行", label "不可达", help "删除它，或把它往前移"),
        UnreachableArm => say!("这个分支永远不会被选中", label "上面的分支已匹配了它的所有值", help "删除它，或把它往前移"),
        UnusedImport(name) => say!("包`{name}`从未被使用", label "在这里导入", help "删除这个导入"),
        NeverDeclared(name) => say!("`{name}`从未声明", label "执行到这里就会出错",
            help "检查拼写，或用`{mutable} {name}`声明它"),
        DoomedCall { name, expected, found } => say!("`{name}`需要 {expected} 个实参，而这次调用给了 {found} 个",
            label "执行到这里就会出错", help "每个形参对应一个实参"),
        MainNeverCalled => say!("`main`从未被调用", label "这个名字没有特殊含义",
            help "程序执行的是顶层语句，所以请在末尾加上`main();`"),
        FormatVerb { verb: '*', .. } => say!("格式串中的`*`需要一个整数", label "这是`{ty}`"),
        FormatVerb { verb, usual, .. } => {
            let verb = verb.escape_debug();
            say!("`%{verb}`不能打印`{ty}`", label "这是`{ty}`", help "请写`%{usual}`，或适用于任何类型的`%v`")
        }
        FormatCount { expected, found } => say!("这个格式串需要 {expected} 个值，却给了 {found} 个", label "格式串",
            help "每个格式说明符（如`%v`）对应一个值；百分号本身请写`%%`"),
        DroppedResult(name) => say!("`{name}`的返回值被丢弃了", label "这不会改变任何东西",
            help "它只是返回一个新的值；请把该值赋给变量，或打印出来"),
    }
}

pub(super) fn cause(cause: Cause) -> &'static str {
    match cause {
        Cause::FirstOccurrence => "第一次出现在这里",
        Cause::Declaration => "在这里声明",
        Cause::TypeOrigin => "这次使用决定了类型",
        Cause::ResultType => "必须返回这个类型",
        Cause::Jump => "控制流从这里离开",
        Cause::RepeatedValue => "它重复的是这个",
        Cause::Label => "标号在这里",
        Cause::Repeat => "这里也是",
        Cause::SkippedVariable => "这个变量将没有值",
    }
}

#[rustfmt::skip]
pub(super) fn advice(advice: &Advice) -> String {
    match advice {
        Advice::SimilarName(name) => format!("你想写的是不是`{name}`？"),
        Advice::Write(code) => format!("请写`{code}`"),
        Advice::ConvertOperands =>
            "整数相除会丢掉小数部分，所以请分别转换两个操作数，而不是转换商".to_owned(),
        Advice::TakeError =>
            "第二个返回值表示调用是否失败；请写`value, err := ...`，并检查`err`".to_owned(),
        Advice::NumberToText =>
            "`+`只能连接字符串；请写`fmt.Sprint(...)`，对`int`也可以写`strconv.Itoa(...)`".to_owned(),
    }
}

fn noun(kind: NameKind) -> &'static str {
    match kind {
        NameKind::Any => "名字",
        NameKind::Variable => "变量",
        NameKind::LoopVariable => "循环变量",
        NameKind::Parameter => "形参",
        NameKind::Function => "函数",
        NameKind::Type => "类型",
        NameKind::TypeParameter => "类型形参",
        NameKind::Struct => "结构体",
        NameKind::Field => "字段",
        NameKind::Method => "方法",
        NameKind::FieldOrMethod => "字段或方法",
        NameKind::Constructor => "构造器",
        NameKind::Package => "包",
        NameKind::Label => "标号",
        NameKind::Case => "分支",
        NameKind::Index => "下标",
        NameKind::Key => "键",
    }
}

fn members_of(class: Class) -> &'static str {
    match class {
        Class::INTEGER => "整数",
        Class::NUMERIC => "数值",
        Class::BOOL => "`true`和`false`",
        Class::PRIMITIVE => "数值这类单个的值",
        _ if class.contains(Ty::String) => "数值和字符串",
        _ => "数值和字符",
    }
}

fn how_to_convert(ty: &str, conversion: Conversion) -> String {
    match conversion {
        Conversion::Method => format!("请写`.to_{}()`", ty.to_ascii_lowercase()),
        Conversion::Cast => format!("请写`as {ty}`"),
        Conversion::Call => format!("请写`{ty}(...)`"),
        Conversion::Impossible => "请统一使用一种：`2`是`Integer`，`2.0`是`Float`".to_owned(),
    }
}

fn how_to_assign(name: &str, kind: LocalKind, rules: &Rules) -> String {
    let declaration = format!("{} {name}", rules.words.mutable_declaration);
    match (kind, rules.style) {
        (LocalKind::LoopVariable, _) => "只有它的`for`能改变它；需要自行控制时请用`while`".to_owned(),
        (LocalKind::Parameter, Style::Statements) => "去掉它的`const`".to_owned(),
        (LocalKind::Parameter | LocalKind::Function, _) => {
            format!("复制一份可变的：`{declaration} = {name}`")
        }
        _ => format!("请用`{declaration}`声明它"),
    }
}

/// "`a`、`b`或`c`"
fn list(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let quoted: Vec<String> = items.into_iter().map(|item| format!("`{item}`")).collect();
    join(&quoted, conjunction)
}

/// "甲、乙或丙"
fn join(phrases: &[String], conjunction: &str) -> String {
    match phrases {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{}{conjunction}{last}", others.join("、")),
    }
}
