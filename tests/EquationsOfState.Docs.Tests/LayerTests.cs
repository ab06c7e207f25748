using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EquationsOfState.Docs.Tests;

/// <summary>Holds the library's source to the table of layers in docs/architecture.md.</summary>
public class LayerTests
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static EquationsOfState.PhysicalConstants;
        global using static System.FormattableString;
        """;

    // The folders that each may use, besides itself. The solvers may not use the models: they know one by its contracts alone.
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Numerics"] = [],
        ["Contracts"] = ["Numerics", "Substances"],
        ["Substances"] = ["Numerics", "Contracts"],
        ["Models"] = ["Numerics", "Contracts", "Substances"],
        ["Solvers"] = ["Numerics", "Contracts", "Substances"],
        ["Transport"] = ["Numerics", "Contracts", "Substances", "Models", "Solvers"],
        ["Front"] = ["Numerics", "Contracts", "Substances", "Models", "Solvers", "Transport"],
        ["Fitting"] = ["Numerics", "Contracts", "Substances", "Models", "Solvers", "Transport", "Front"],
    };

    [Fact]
    public void No_layer_uses_one_below_it()
    {
        string root = typeof(LayerTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single().Value;
        (string Path, string Text)[] files =
        [
            .. Directory
                .GetFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(path => (Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path)))
                .Where(file => LayerOf(file.Item1) is not ("bin" or "obj")),
        ];

        files.Select(file => LayerOf(file.Path)).Distinct().Should().Contain("Solvers").And.BeSubsetOf(Allowed.Keys);
        Breaches(files).Should().BeEmpty();
    }

    [Theory]
    [InlineData("Solvers", "Front", "class A { B _b; }")]
    [InlineData("Solvers", "Models", "class A { bool M(object o) => o is B; }")]
    [InlineData("Models", "Solvers", "class A { int M() => B.N; }")]
    [InlineData("Models", "Front", "partial class B { }")]
    public void A_breach_is_found(string user, string used, string source) =>
        Breaches([($"{user}/A.cs", source), ($"{used}/B.cs", "partial class B { public const int N = 1; }")])
            .Should()
            .ContainSingle()
            .Which.Should()
            .StartWith($"{user}/A.cs");

    private static string LayerOf(string path) => path.Split('/')[0];

    private static List<string> Breaches((string Path, string Text)[] files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        var compilation = CSharpCompilation.Create(
            "Library",
            [.. trees, CSharpSyntaxTree.ParseText(Usings, options)],
            SampleTests.References.Where(r => !Path.GetFileName(r.Display).StartsWith("Equations", StringComparison.Ordinal))
        );
        ILookup<string, string> homes = trees
            .SelectMany(tree => DeclaredTypes(tree).Select(name => (Name: name, Layer: LayerOf(tree.FilePath))))
            .ToLookup(type => type.Name, type => type.Layer);

        List<string> breaches = [];
        foreach (SyntaxTree tree in trees)
        {
            string layer = LayerOf(tree.FilePath);
            bool IsBarred(string name) => homes[name].Any(home => home != layer && !Allowed[layer].Contains(home));

            // A member may share a type's name, so the compiler is asked what each suspect name means.
            SemanticModel meanings = compilation.GetSemanticModel(tree);
            IEnumerable<string> used = tree.GetRoot()
                .DescendantNodes()
                .OfType<SimpleNameSyntax>()
                .Where(name => IsBarred(name.Identifier.Text))
                .Where(name => IsOwnType(meanings.GetSymbolInfo(name).Symbol))
                .Select(name => name.Identifier.Text);
            IEnumerable<string> shared = DeclaredTypes(tree).Where(IsBarred);
            breaches.AddRange(used.Concat(shared).Distinct().Select(name => $"{tree.FilePath}: {name}"));
        }

        return breaches;
    }

    private static bool IsOwnType(ISymbol symbol) =>
        symbol is INamedTypeSymbol { ContainingType: null, Locations: [{ IsInSource: true }, ..] };

    private static IEnumerable<string> DeclaredTypes(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node => node is not BaseTypeDeclarationSyntax)
            .OfType<BaseTypeDeclarationSyntax>()
            .Select(type => type.Identifier.Text);
}
