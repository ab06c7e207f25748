namespace EquationsOfState.Tests;

public class ReferenceFitTests
{
    private static readonly Substance Propane = Substance.Find("propane");

    [Fact]
    public void The_samples_are_the_real_values()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("real-saturation.csv").FindAll(row => row.Text("substance") == "propane");
        (double first, double last) = (rows[0]["T"], rows[^1]["T"]);
        var sampling = new ReferenceSampling { MinimumTemperature = first, MaximumTemperature = last, PointCount = 2 };
        string[] columns = ["p", "v_liquid", "v_vapor", "latent_heat"];
        double[] expected = [.. columns.Select(column => rows[0][column]), .. columns.Select(column => rows[^1][column])];

        sampling.Measure(Propane).Select(m => m.Value).Should().Equal(expected, (a, b) => Math.Abs((a / b) - 1) < 1e-5);
    }

    [Theory]
    [InlineData("propane", 0.5 * 369.89, 0.99 * 369.89)]
    [InlineData("CO2", 216.592, 0.99 * 304.1282)]
    public void The_default_range_keeps_to_the_liquid(string name, double first, double last)
    {
        IReadOnlyList<Measurement> values = new ReferenceSampling().Measure(Substance.Find(name));

        values.Should().HaveCount(100);
        values[0].Temperature.ShouldBeNear(first, 1e-6);
        values[^1].Temperature.ShouldBeNear(last, 1e-6);
    }

    [Fact]
    public void Isobars_go_on_above_the_critical_point_and_serve_for_air()
    {
        var sampling = new ReferenceSampling
        {
            MinimumTemperature = 300,
            MaximumTemperature = 500,
            PointCount = 3,
            Pressures = [1],
        };
        IReadOnlyList<Measurement> values = sampling.Measure(Propane);

        values.Should().HaveCount(4 + 3);
        values[^1].Value.ShouldBeNear(8.31447 * 500, 1e-5);
        new ReferenceSampling().Measure(Substance.Find("air")).Should().HaveCount(100).And.OnlyContain(m => m.Pressure > 0);
    }

    [Fact]
    public void A_fit_to_the_vapour_pressure_at_0_7_Tc_gives_the_acentric_factor()
    {
        // That is the factor's definition, and Soave made his alpha function to meet it.
        var sampling = new ReferenceSampling
        {
            MinimumTemperature = 0.699 * Propane.CriticalTemperature,
            MaximumTemperature = 0.701 * Propane.CriticalTemperature,
            PointCount = 3,
            SaturatedProperties = [MeasuredProperty.VaporPressure],
        };

        Fitter.FitToReference(Model.SoaveRedlichKwong, Propane, sampling).Model["omega"].ShouldBeNear(0.1521, 3e-3);
    }

    [Fact]
    public void The_nine_simple_models_are_ranked()
    {
        var ranked = Fitter.RankAgainstReference(Propane, new() { PointCount = 4 }, new() { FreeParameters = [] });

        ranked.Select(entry => entry.Model).Should().BeEquivalentTo(Enum.GetValues<Model>().Except([Model.Reference]));
        ranked.Select(entry => entry.Fit.RootMeanSquareDeviation).Should().BeInAscendingOrder();
        ranked[0].Model.Should().Be(Model.PengRobinson);
    }

    [Fact]
    public void A_reference_equation_meets_its_own_samples()
    {
        var sampling = new ReferenceSampling { PointCount = 5, Pressures = [1e5, 3e7] };

        FitResult<ModelDefinition> fit = Fitter.FitToReference(Model.Reference, Substance.Find("water"), sampling);
        fit.RootMeanSquareDeviation.Should().BeLessThan(1e-9);
    }

    [Fact]
    public void What_cannot_be_sampled_is_refused()
    {
        static Func<object> Measuring(ReferenceSampling sampling) => () => sampling.Measure(Propane);

        Measuring(new() { MaximumTemperature = 400 }).Should().Throw<NoSolutionException>().WithMessage("*above the critical*");
        Measuring(new() { MinimumTemperature = 50 }).Should().Throw<NoSolutionException>().WithMessage("*triple point*");
        Measuring(new() { MaximumTemperature = 100 }).Should().Throw<ArgumentException>().WithMessage("*is empty*");
        Measuring(new() { SaturatedProperties = [] }).Should().Throw<ArgumentException>().WithMessage("*nothing to take*");
        Assert.ThrowsAny<ArgumentException>(() => new ReferenceSampling { PointCount = 1 });
        Assert.ThrowsAny<ArgumentException>(() => new ReferenceSampling { MinimumTemperature = double.NaN });
        Assert.ThrowsAny<ArgumentException>(() => new ReferenceSampling { SaturatedProperties = [MeasuredProperty.MolarVolume] });
        Assert.ThrowsAny<ArgumentException>(() => Fitter.RankAgainstReference(new Substance("mine", 300, 4e6)));
    }
}
