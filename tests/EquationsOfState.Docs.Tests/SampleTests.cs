using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EquationsOfState.Docs.Tests;

/// <summary>Compiles and runs each C# sample of the manual as a program, and holds it to the output printed below it.</summary>
public partial class SampleTests
{
    private static readonly string Pages = Path.Combine(AppContext.BaseDirectory, "Pages");

    internal static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string, int> Samples
    {
        get
        {
            TheoryData<string, int> samples = [];
            foreach (string page in Directory.GetFiles(Pages).Select(Path.GetFileName))
            {
                for (int index = 0; index < Find(page).Count; index++)
                {
                    samples.Add(page, index);
                }
            }

            return samples;
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void The_sample_prints_what_the_page_says(string page, int index)
    {
        Match sample = Find(page)[index];
        var compilation = CSharpCompilation.Create(
            "Sample",
            [
                CSharpSyntaxTree.ParseText("global using System; global using EquationsOfState;"),
                CSharpSyntaxTree.ParseText(sample.Groups["code"].Value),
            ],
            References
        );
        using var image = new MemoryStream();
        compilation.Emit(image).Diagnostics.Where(d => d.Severity >= DiagnosticSeverity.Warning).Should().BeEmpty();

        using var output = new StringWriter();
        (TextWriter console, CultureInfo.CurrentCulture) = (Console.Out, CultureInfo.InvariantCulture);
        Console.SetOut(output);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        output.ToString().ReplaceLineEndings("\n").Should().NotBeEmpty().And.Be(sample.Groups["output"].Value);
    }

    private static MatchCollection Find(string page) =>
        Sample().Matches(File.ReadAllText(Path.Combine(Pages, page)).ReplaceLineEndings("\n"));

    [GeneratedRegex("```csharp\n(?<code>.*?)```(\n\n```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex Sample();
}
