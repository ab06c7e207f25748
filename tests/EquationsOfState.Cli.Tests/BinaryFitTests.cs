using System.Text.Json.Nodes;
using static System.FormattableString;

namespace EquationsOfState.Cli.Tests;

/// <summary>The data are made with a known kij, which the fit must give back.</summary>
public class BinaryFitTests : ToolTest
{
    private const double Kij = 0.13;
    private const string Fit = "fit f.csv --substance CO2 --substance ethane";

    private static readonly Mixture Binary = new(Model.PengRobinson, ["CO2", "ethane"], new[,] { { 0, Kij }, { Kij, 0 } });
    private static readonly double[] Fractions = [0, 0.2, 0.5, 0.9];

    [Theory]
    [InlineData("x1", 1, 0)]
    [InlineData("x", 1, 0)]
    [InlineData("x2", -1, 1)]
    [InlineData("x(ethane)", -1, 1)]
    [InlineData("x_CO2 [mol%]", 100, 0)]
    [InlineData("Liquid mole fraction of carbon dioxide", 1, 0)]
    public void Bubble_pressures_give_kij(string heading, double scale, double offset)
    {
        Write($"T [K],p [Pa],{heading},y1", x => $"250,{Bubble(x)},{offset + (scale * x)},0.5");
        (int code, string output, string error) = Run($"{Fit} --format json");

        code.Should().Be(0, error);
        ShouldGiveKij(JsonNode.Parse(output));
        error.Should().Contain("ignored column 'y1'");
    }

    [Fact]
    public void An_isotherm_by_mass_needs_no_column_of_temperature()
    {
        Write("w1,p [Pa]", x => $"{Binary.AtTemperaturePressure(400, 1e5, [x, 1 - x]).Phases[0].MassComposition[0]},{Bubble(x)}");

        Refusal(Fit).Should().Contain("--isotherm");
        ShouldGiveKij(Json($"{Fit} --isotherm 250K"));
    }

    [Fact]
    public void Densities_give_kij()
    {
        Write(
            "T [K],p [bar],z1,density [kg/m3]",
            x => $"320,80,{x},{Binary.AtTemperaturePressure(320, 8e6, [x, 1 - x]).MassDensity}"
        );

        ShouldGiveKij(Json(Fit));
        Succeed("plot residuals f.csv --substance CO2 --substance ethane").Should().Contain("kij = 0.13");
    }

    [Theory]
    [InlineData("T [K],p [bar],y1\n250,20,0.5", "", "*no column of the liquid's composition*")]
    [InlineData("T [K],p [bar],x(water)\n250,20,0.5", "", "*names neither*")]
    [InlineData("T [K],p [bar],x1\n250,20,50", "", "*line 2*not a possible value*")]
    [InlineData("T [K],p [bar],x1,x2\n250,20,0.5,0.3", "", "*line 2*disagree*")]
    [InlineData("p [bar],x1\n20,0.5\nT = 260 K\n25,0.5", " --isotherm 250K", "*line 3*another temperature*")]
    [InlineData("T [K],p [bar],x1\n250,20,0.5", " --save m.json", "*--save is for a pure fluid*")]
    public void What_is_no_binarys_data_is_refused(string text, string more, string message)
    {
        File.WriteAllText(PathOf("f.csv"), text);
        Refusal(Fit + more).Should().Match(message);
    }

    private static double Bubble(double x) => Binary.BubblePressure(250, [x, 1 - x]).Pressure;

    private static void ShouldGiveKij(JsonNode report)
    {
        ((double)report["parameters"][0]["value"]).Should().BeApproximately(Kij, 1e-7);
        report["residuals"].AsArray().Select(r => Math.Round((double)r["moleFraction"], 9)).Should().Equal(Fractions);
    }

    private void Write(string header, Func<double, FormattableString> row) =>
        File.WriteAllLines(PathOf("f.csv"), [header, .. Fractions.Select(x => Invariant(row(x)))]);
}
