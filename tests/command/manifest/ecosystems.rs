//! The manifests of Python, PHP, Ruby, Maven and .NET.

use crate::Project;

/// Each finding as `line rule constraint`.
fn found(name: &str, text: &str) -> Vec<String> {
    let shown = |finding: String| {
        let (place, rest) = finding.split_once(' ').unwrap();
        format!("{} {rest}", place.split(':').nth(1).unwrap())
    };
    Project::new().with(name, text).findings("").into_iter().map(shown).collect()
}

#[test]
fn requirements_txt() {
    let text = "\
-r base.txt
--index-url https://example.com/simple
a[x, y] (>=2,<1) ; sys_platform == 'linux'  # why
b==1.0 \\
    --hash=sha256:00
c>=3, \\
  <2
# d=>1 \\
e=>1
./local
git+https://example.com/f.git@v1#egg=f
g @ file:///g.whl
h-1.0+cpu-py3-none-any.whl
i==${VERSION}
j@1.2
k[x>=1
>=1
";
    assert_eq!(
        found("requirements-dev.txt", text),
        [
            "3 unsatisfiable >=2,<1",
            "7 unsatisfiable >=3,   <2",
            "9 syntax =>1",
            "15 syntax j@1.2",
            "16 syntax k[x>=1",
            "17 syntax >=1"
        ]
    );
    assert_eq!(found("requirements/base.txt", "a\rb=1\r"), ["2 syntax =1"]);
}

#[test]
fn pyproject_toml() {
    let text = r#"[project]
version = "1.0-foo"
requires-python = ">=3.9,<=3.11"
dependencies = ["a>=5.24.0<6", "b", 1]
optional-dependencies.x = ["c>=2.7.*"]
[build-system]
requires = ["d^1.2"]
[dependency-groups]
test = ["e>=9,<9", {include-group = "x"}]
[tool.poetry.dependencies]
f = "^1.2"
"#;
    assert_eq!(
        found("pyproject.toml", text),
        [
            "2 own-version 1.0-foo",
            "3 exact-minor >=3.9,<=3.11",
            "4 syntax >=5.24.0<6",
            "4 syntax 1",
            "5 syntax >=2.7.*",
            "7 syntax ^1.2",
            "9 unsatisfiable >=9,<9",
        ]
    );
}

#[test]
fn what_one_install_is_asked_for() {
    for (name, text, count) in [
        ("requirements.txt", "Some_Lib>=2\nsome.lib<1.5\nsome-lib<1\n", 1),
        ("requirements.txt", &((1..200).map(|n| format!("a!=1.{n}\n")).collect::<String>() + "a>=2\na<2\n"), 1),
        ("requirements.txt", "a>=1\na<=1\na!=1\n", 1),
        ("requirements.txt", "a>=2; os_name=='nt'\na<2 ; os_name == \"nt\"\n", 1),
        ("requirements.txt", "a>=2; os_name=='nt'\na<2\n", 1),
        ("requirements.txt", "a>=2; os_name=='nt'\na<2; os_name!='nt'\n", 0),
        ("pyproject.toml", "project.optional-dependencies.x = ['a<2']\nproject.dependencies = ['a>=2']", 1),
        ("pyproject.toml", "project.optional-dependencies = {x = ['a<2'], y = ['a>=2']}", 0),
        ("pyproject.toml", "build-system.requires = ['a<2']\nproject.dependencies = ['a>=2']", 0),
        ("composer.json", r#"{"require": {"a/b": "^1"}, "require-dev": {"A/b": "^2"}, "conflict": {"a/b": "^3"}}"#, 1),
        ("Gemfile", "gem 'a', '~> 1.0'\ngroup :test do\n  gem 'a', '~> 2.0'\nend\n", 1),
        ("Gemfile", "if old\n  gem 'a', '~> 1.0'\nelse\n  gem 'a', '~> 2.0'\nend\n", 0),
        ("Gemfile", "gem 'a', '~> 1.0' if old\ngem 'a', '~> 2.0' unless old\n", 0),
    ] {
        let findings = found(name, text);
        assert!(
            findings.len() == count && findings.iter().all(|it| it.contains("conflicting")),
            "{text}: {findings:?}"
        );
    }
}

#[test]
fn composer_json() {
    let text = r#"{"version": "dev-main",
"require": {"php": "^7.4, ^8.0", "a/a": "dev-main as 1.0.x-dev", "a/b": "self.version", "a/c": "^1@dev || ^2@dev"},
"require-dev": {"a/d": "^5.2.*"},
"conflict": {"a/e": ">2 <1"}, "replace": {"a/f": "main"}, "provide": {"a/g": 1}, "suggest": {"a/h": "for speed"}}"#;
    assert_eq!(
        found("composer.json", text),
        ["2 unsatisfiable ^7.4, ^8.0", "3 syntax ^5.2.*", "4 unsatisfiable >2 <1", "4 syntax main", "4 syntax 1"]
    );
}

#[test]
fn ruby() {
    let gemfile = r##"ruby "=> 3.2"
gem 'a', '~> 2.4',
  '~> 3.0.0', require: '=> 1'
gem("b", ["< 2.3, >= 1.9"], :git => "=> 1")
gem 'c', "=> #{V["x"]}"
gem 'd', '=> 1', VERSION
# gem 'e', '=> 1'
=begin
gem 'f', '=> 1'
=end
warn <<~TEXT if name =~ /it's/
  gem 'g', '=> 1' isn't read
TEXT
platforms(:jruby) { gem 'h', '~> 2.x' }
__END__
gem 'i', '=> 1'
"##;
    assert_eq!(
        found("Gemfile", gemfile),
        ["1 syntax => 3.2", "3 unsatisfiable ~> 2.4, ~> 3.0.0", "4 syntax < 2.3, >= 1.9", "14 literal-wildcard ~> 2.x"]
    );
    let gemspec = r#"Gem::Specification.new do |s|
  s.version = "v1".freeze
  s.files = `git ls-files`.split($/)
  s.required_ruby_version = Gem::Requirement.new("> 3".freeze, "< 2")
  s.add_runtime_dependency(%q<a>.freeze, ["-> 1".freeze])
  s.add_development_dependency "b", "~ > 4"
end"#;
    assert_eq!(
        found("a.gemspec", gemspec),
        ["2 own-version v1", "4 unsatisfiable > 3, < 2", "5 syntax -> 1", "6 syntax ~ > 4"]
    );
}

#[test]
fn pom_xml() {
    let text = r#"<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE project>
<project xmlns="http://maven.apache.org/POM/4.0.0"><version>1.x</version><name>S&oslash;ren</name>
  <parent><version>[1,)</version></parent>
  <properties><a>${b}</a><low>2</low>
    <b>[2.0,1.0]</b></properties>
  <dependencies>
    <dependency><version>${a}</version></dependency><dependency><version>${b}</version></dependency>
    <dependency><version>[${low},1]</version></dependency>
    <dependency><version>${from.parent}</version></dependency><dependency><version>${project.version}</version></dependency>
    <dependency><version> &gt;=1.0 </version></dependency>
  </dependencies>
  <profiles><profile><properties><low>2.x</low></properties><build><plugins><plugin>
    <version>${low}</version><configuration><dependency><version>[</version></dependency></configuration>
  </plugin></plugins></build></profile></profiles>
</project>"#;
    assert_eq!(
        found("pom.xml", text),
        ["3 syntax [1,)", "5 syntax [2.0,1.0]", "8 syntax [2,1]", "10 syntax >=1.0", "12 literal-wildcard 2.x"]
    );
}

#[test]
fn msbuild() {
    let text = r#"<Project><PropertyGroup><Version>1.0.0.0.0</Version>
  <A>~1.2</A><B>^1</B><B Condition="x">1</B></PropertyGroup>
  <ItemGroup><PackageReference Include="A" Version="$(a)" /><PackageReference Include="B" Version="$(B)" />
    <PackageReference Update="C" VersionOverride="[1.*]" /><PackageReference Include="D" Version="" />
    <PackageVersion Include="E"><Version>1.x</Version></PackageVersion><Reference Include="F" Version="x" />
    <PackageDownload Include="G" Version="[1.0];2.0" /></ItemGroup></Project>"#;
    for name in ["a.csproj", "Directory.Packages.props"] {
        let expected = ["1 own-version 1.0.0.0.0", "2 syntax ~1.2", "4 syntax [1.*]", "5 syntax 1.x", "6 syntax 2.0"];
        assert_eq!(found(name, text), expected);
    }
    assert_eq!(found("java.props", "key=value"), [""; 0]);
}

#[test]
fn a_fix_changes_only_its_own_bytes() {
    let pom = |property: &str, other: &str| {
        let dependency = "<dependency><version>${a}</version></dependency>";
        format!(
            "<project><properties><a>{property}</a></properties>{other}<dependencies>{dependency}</dependencies></project>"
        )
    };
    let csproj =
        |version: &str| format!("<Project><ItemGroup><PackageReference Version = '{version}'/></ItemGroup></Project>");
    for (name, before, after) in [
        ("requirements.txt", "a[x] =>1 ; os_name=='nt' # why\r\n", "a[x] >=1 ; os_name=='nt' # why\r\n"),
        ("pyproject.toml", "project.dependencies = ['a (>=2.7.*)']", "project.dependencies = ['a (>=2.7)']"),
        ("composer.json", r#"{"require": {"a\/b": "^7.4, ^8.0"}}"#, r#"{"require": {"a\/b": "^7.4 || ^8.0"}}"#),
        ("Gemfile", "gem 'a', '< 2.3, >= 1.9' # why\n", "gem 'a', '< 2.3', '>= 1.9' # why\n"),
        ("Gemfile", "gem \"a\", \">= 2.1 < 3\"\n", "gem \"a\", \">= 2.1\", \"< 3\"\n"),
        ("Gemfile", "gem 'a', '< 3',\n  '=> 1'\n", "gem 'a', '< 3',\n  '>= 1'\n"),
        ("pom.xml", &pom(" 1.x ", ""), &pom(" [1.0.0,2.0.0) ", "")),
        ("pom.xml", &pom("1.x", "<name>${a}</name>"), &pom("1.x", "<name>${a}</name>")),
        ("a.csproj", &csproj("v1.2"), &csproj("1.2")),
    ] {
        let project = Project::new().with(name, before);
        let run = project.run("verset lint --fix --unsafe-fixes");
        assert_eq!((run.status, &*String::from_utf8(project.read(name)).unwrap()), (0, after), "{run:?}");
    }
}
