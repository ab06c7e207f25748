namespace EquationsOfState.Compatibility.Tests;

public class FluidFileTests
{
    private const string Monatomic = """{ "type": "IdealGasHelmholtzLogTau", "a": 1.5 }""",
        Nothing = """{ "type": "ResidualHelmholtzPower", "n": [0], "d": [1], "t": [1], "l": [0] }""";

    private const double Tau = 100.0 / 250,
        Delta = 0.8;

    public static TheoryData<string, double> ResidualEntries
    {
        get
        {
            const string Common = """ "n": [0.01], "d": [2], "t": [1.5] """,
                Bell = """ "epsilon": [1.1], "beta": [3], "gamma": [0.9] """;
            double plain = 0.01 * Delta * Delta * Math.Pow(Tau, 1.5),
                gap = Math.Pow(Delta - 1.1, 2),
                width = 3 * Math.Pow(Tau - 0.9, 2),
                distance = Math.Pow(1 - Tau + (0.32 * Math.Pow(0.2, 1 / 0.3)), 2) + (0.2 * Math.Pow(0.2, 7));
            return new()
            {
                { $"""Power", {Common}, "l": [0]""", plain },
                { $"""Power", {Common}, "l": [2]""", plain * Math.Exp(-Delta * Delta) },
                { $"""Exponential", {Common}, "l": [1], "g": [0.7]""", plain * Math.Exp(-0.7 * Delta) },
                { $"""Lemmon2005", {Common}, "l": [1], "m": [0]""", plain * Math.Exp(-Delta) },
                { $"""Lemmon2005", {Common}, "l": [1], "m": [2]""", plain * Math.Exp(-Delta - (Tau * Tau)) },
                {
                    $"""DoubleExponential", {Common}, "ld": [1], "gd": [2], "lt": [1], "gt": [-3]""",
                    plain * Math.Exp((3 * Tau) - (2 * Delta))
                },
                { $"""Gaussian", {Common}, {Bell}, "eta": [2]""", plain * Math.Exp((-2 * gap) - width) },
                { $"""GaoB", {Common}, {Bell}, "eta": [-2], "b": [1.2]""", plain * Math.Exp((-2 * gap) + (1 / (1.2 + width))) },
                {
                    """NonAnalytic", "n": [0.01], "a": [3.5], "b": [0.9], "beta": [0.3], """
                        + """ "A": [0.32], "B": [0.2], "C": [2], "D": [3]""",
                    0.01 * Math.Pow(distance, 0.9) * Delta * Math.Exp((-2 * 0.04) - (3 * 0.36))
                },
            };
        }
    }

    // Each with its part of α⁰ at 250 K, from the definitions. A heat capacity's is (∫cp dT)/T − ∫cp/T dT from T0 = 200 K.
    public static TheoryData<string, double> IdealEntries =>
        new()
        {
            { """Lead", "a1": 2, "a2": 3""", 2 + (3 * Tau) },
            { """EnthalpyEntropyOffset", "a1": 2, "a2": 3, "reference": "IIR" """, 2 + (3 * Tau) },
            { """Power", "n": [-0.1], "t": [-2]""", -0.1 / (Tau * Tau) },
            { """PlanckEinstein", "n": [2], "t": [5]""", 2 * Math.Log(1 - Math.Exp(-2)) },
            { """PlanckEinsteinFunctionT", "n": [2], "v": [500], "Tcrit": 100""", 2 * Math.Log(1 - Math.Exp(-2)) },
            {
                """PlanckEinsteinGeneralized", "n": [0.2], "t": [5], "c": [0.7], "d": [2]""",
                0.2 * Math.Log(0.7 + (2 * Math.Exp(2)))
            },
            {
                """PlanckEinsteinGeneralized", "n": [0.2], "t": [-5], "c": [3], "d": [-2]""",
                0.2 * Math.Log(3 - (2 * Math.Exp(-2)))
            },
            { """CP0Constant", "cp_over_R": 4, "Tc": 100, "T0": 200""", 4 * (0.2 - Math.Log(1.25)) },
            { """CP0PolyT", "c": [0.01], "t": [1], "Tc": 100, "T0": 200""", 0.01 * (45 - 50) },
            { """CP0PolyT", "c": [30], "t": [-1], "Tc": 100, "T0": 200""", 30 * ((Math.Log(1.25) / 250) - 0.001) },
            {
                """CP0AlyLee", "c": [4, 2, 250, 3, 500], "Tc": 100, "T0": 200""",
                (4 * (0.2 - Math.Log(1.25))) + (2 * Math.Log(1 - Math.Exp(-2))) - (3 * Math.Log(1 + Math.Exp(-4)))
            },
            { """GERG2004Sinh", "n": [2], "theta": [5], "Tcrit": 100""", 2 * Math.Log(Math.Sinh(2)) },
            { """GERG2004Cosh", "n": [2], "theta": [5], "Tcrit": 100""", -2 * Math.Log(Math.Cosh(2)) },
        };

    [Theory]
    [MemberData(nameof(ResidualEntries))]
    public void Each_residual_entry_adds_its_formula(string entry, double expected) =>
        Added("alphar", Text(residual: $$"""{ "type": "ResidualHelmholtz{{entry}} }""")).ShouldBeNear(expected, 1e-11);

    [Theory]
    [MemberData(nameof(IdealEntries))]
    public void Each_ideal_entry_adds_its_formula(string entry, double expected) =>
        Added("alpha0", Text(ideal: $$"""{{Monatomic}}, { "type": "IdealGasHelmholtz{{entry}} }"""))
            .ShouldBeNear(expected, 1e-11);

    [Fact]
    public void A_file_gives_a_whole_fluid()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, $"[{Text()}]");
        Fluid fluid = FluidFile.Load(path);
        File.Delete(path);

        // Z = 1 − τδ + δ²/3 has its critical point at the reducing point.
        fluid.CriticalPoint.Temperature.ShouldBeNear(100, 1e-10);
        fluid.CriticalPoint.Pressure.ShouldBeNear(8.3 * 100 * 1e4 / 3, 1e-10);
        fluid.Substance.Name.Should().Be("Testium");
        fluid.Range.ToString().Should().Be(new ValidRange(70, 600, 1e8).ToString());
        PropsSI("Cp0mass", "T", 90, "Q", 1, fluid).ShouldBeNear(2.5 * 8.3 / 0.04, 1e-13);
        PropsSI("V", "T", 300, "P", 1e5, fluid).Should().BeInRange(1e-5, 5e-5);
    }

    [Theory]
    [InlineData("\"EOS\"", "\"eos\"", "$ has no 'EOS'")]
    [InlineData("8.3", "\"8.3\"", "$.EOS[0].gas_constant must be a number")]
    [InlineData("0.04", "-0.04", "molarMass")]
    [InlineData("\"d\": [1, 2]", "\"d\": [1]", "alphar[0] must have as many")]
    [InlineData("\"d\": [1, 2]", "\"d\": [1, -2]", "alphar[0] is refused")]
    [InlineData("ResidualHelmholtzPower", "ResidualHelmholtzAssociating", "ResidualHelmholtzAssociating")]
    [InlineData("LogTau", "Cubic", "IdealGasHelmholtzCubic")]
    [InlineData("}", "", "not JSON")]
    public void A_fault_is_named_with_its_place(string right, string wrong, string words)
    {
        Action call = () => FluidFile.Parse(Text().Replace(right, wrong, StringComparison.Ordinal));
        call.Should().Throw<FormatException>().WithMessage($"*{words}*");
    }

    [Fact]
    public void No_fluid_or_equation_is_chosen_silently()
    {
        FluentActions
            .Invoking(() => FluidFile.Parse($"[{Text()}, {Text()}]"))
            .Should()
            .Throw<FormatException>()
            .WithMessage("*2 fluids*");
        FluentActions
            .Invoking(() => FluidFile.Parse(Text(), 1))
            .Should()
            .Throw<ArgumentException>()
            .WithParameterName("equationIndex");
    }

    private static double Added(string key, string json)
    {
        double Of(string text) => PropsSI(key, "T", 250, "Dmolar", Delta * 1e4, FluidFile.Parse(text));

        return Of(json) - Of(Text());
    }

    private static string Text(string ideal = Monatomic, string residual = Nothing) =>
        $$"""
            {
              "INFO": { "NAME": "Testium" },
              "EOS": [{
                "gas_constant": 8.3, "molar_mass": 0.04, "acentric": 0, "Ttriple": 70, "T_max": 600, "p_max": 1e8,
                "STATES": { "reducing": { "T": 100, "rhomolar": 10000 } },
                "alpha0": [{{ideal}}],
                "alphar": [
                  { "type": "ResidualHelmholtzPower", "n": [-1, 0.16666666666666666], "d": [1, 2], "t": [1, 0], "l": [0, 0] },
                  {{residual}}
                ]
              }]
            }
            """;
}
