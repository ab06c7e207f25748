using System.Text;

namespace EquationsOfState.Tests;

public sealed class ModelFileTests : IDisposable
{
    // A file of format version 1. It must open unchanged in every later release.
    private const string Version1 = """
        {
          "format": "EquationsOfState.Model", "version": 1, "model": "PengRobinson", "alpha": "Twu",
          "parameters": { "shift": -3E-06, "Tc": 150.687, "pc": 4863001, "L": 0.12, "M": 0.9, "N": 1.8 },
          "substance": {
            "name": "my argon", "aliases": ["R740"], "formula": "Ar", "casNumber": null, "source": "a test",
            "criticalTemperature": 150.7, "criticalPressure": 4860000, "criticalMolarVolume": 7.45855E-05, "molarMass": 0.039948,
            "acentricFactor": -0.002, "criticalSlope": 5.9, "minimumTemperature": 83.8,
            "heatCapacity": { "powers": [2.5, 0.001], "modes": [[1, 1000]] }
          }
        }
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public static TheoryData<Model> Models => Cases.AllModels;

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Version_1_opens_whole()
    {
        var loaded = ModelDefinition.FromJson(Version1);
        var expected = new Fluid(
            PengRobinson
                .FromCriticalPoint(150.687, 4863001, 0)
                .WithAlpha(AlphaFunction.Twu(0.12, 0.9, 1.8))
                .WithVolumeShift(-3e-6)
        );

        loaded.Fluid.SaturationAtTemperature(100).Should().Be(expected.SaturationAtTemperature(100));
        loaded
            .Substance.Should()
            .BeEquivalentTo(
                new
                {
                    Name = "my argon",
                    Aliases = new[] { "R740" },
                    Formula = "Ar",
                    Source = "a test",
                    CriticalTemperature = 150.7,
                    MolarMass = 0.039948,
                    CriticalSlope = 5.9,
                    MinimumTemperature = 83.8,
                }
            );
        loaded
            .Substance.IdealGasHeatCapacity.MolarHeatCapacity(1000)
            .ShouldBeNear(R * (3.5 + (Math.E / Math.Pow(Math.E - 1, 2))), 1e-14);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_saved_model_gives_the_same_bits(Model model)
    {
        var original = new ModelDefinition(model, Substance.Find("R114"));
        string path = Path.Combine(_folder.FullName, "model.json");
        original.Save(path);
        var loaded = ModelDefinition.Load(path);

        loaded.ToJson().Should().Be(original.ToJson());
        loaded
            .Fluid.AtTemperaturePressure(300, 1e6)
            .SpecificEntropy.Should()
            .Be(new Fluid(model, "R114").AtTemperaturePressure(300, 1e6).SpecificEntropy);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "*version 2*")]
    [InlineData("\"L\": 0.12,", "", "*\"L\" is missing*")]
    [InlineData("\"L\": 0.12,", "\"L\": 0.12, \"omega\": 1,", "*must have the parameters*")]
    [InlineData("0.12", "\"text\"", "*not a saved model*")]
    [InlineData("150.687", "-1", "*must be*")]
    [InlineData("PengRobinson", "7", "*must be one of*")]
    [InlineData("[[1, 1000]]", "[[1]]", "*two numbers*")]
    [InlineData("EquationsOfState.Model", "other", "*not a saved model*")]
    [InlineData("}", "", "*not a saved model*")]
    [InlineData("0.039948", "\"39.9 g/mol\"", "*\"substance.molarMass\" is \"39.9 g/mol\"; it must be a number*")]
    [InlineData("0.039948", "-1", "*\"substance.molarMass\" is -1; it must be above 0*")]
    [InlineData("4863001", "1e999", "*\"parameters.pc\" is 1e999*")]
    [InlineData("[\"R740\"]", "[740]", "*\"substance.aliases[0]\" is 740*")]
    [InlineData("[[1, 1000]]", "[[1, 0]]", "*\"substance.heatCapacity.modes[0][1]\" is 0*")]
    [InlineData("\"M\": 0.9", "\"M\": 0.9, \"M\": 1", "*\"parameters.M\" is given twice*")]
    [InlineData("4863001", "NaN", "*line 3, *\"parameters\"*")]
    public void A_damaged_or_later_file_gets_a_clear_error(string old, string replacement, string message) =>
        Assert
            .Throws<ArgumentException>(() =>
                ModelDefinition.FromJson(Version1.Replace(old, replacement, StringComparison.Ordinal))
            )
            .Message.Should()
            .Match(message);

    [Theory]
    [InlineData(1252)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(65001)]
    public void A_name_survives_an_editors_encoding(int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string path = Path.Combine(_folder.FullName, "model.json");
        File.WriteAllBytes(path, encoding.GetBytes(Version1.Replace("my argon", "Kältemittel", StringComparison.Ordinal)));

        ModelDefinition.Load(path).Substance.Name.Should().Be("Kältemittel");
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        var file = new FileInfo(Path.Combine(_folder.FullName, "model.json"));
        File.WriteAllText(file.FullName, "kept");
        file.IsReadOnly = true;

        Assert.Throws<UnauthorizedAccessException>(() => ModelDefinition.FromJson(Version1).Save(file.FullName));
        File.ReadAllText(file.FullName).Should().Be("kept");
        file.IsReadOnly = false;
    }

    [Fact]
    public void Another_substance_keeps_the_parameters()
    {
        var saved = ModelDefinition.FromJson(Version1);
        ModelDefinition heavier = saved.WithSubstance(saved.Substance with { MolarMass = 2 * 0.039948 });

        heavier.Parameters.Should().Equal(saved.Parameters);
        heavier.Fluid.AtTemperaturePressure(300, 1e6).MassDensity
            .Should().Be(2 * saved.Fluid.AtTemperaturePressure(300, 1e6).MassDensity);
    }

    [Fact]
    public void A_failed_save_leaves_nothing_behind()
    {
        DirectoryInfo occupied = _folder.CreateSubdirectory("model.json");

        Assert.ThrowsAny<SystemException>(() => ModelDefinition.FromJson(Version1).Save(occupied.FullName));
        _folder.GetFiles("*", SearchOption.AllDirectories).Should().BeEmpty();
    }
}
