namespace EquationsOfState.Tests;

public class MeasurementTableTests
{
    [Fact]
    public void It_gives_back_what_it_was_given()
    {
        static Measurement Make(int i) =>
            (i / 700) switch
            {
                0 => Measurement.VaporPressure(100 + i, 1 + i),
                1 => Measurement.MolarVolume(100 + i, 2 + i, 1e-3) with { Weight = 1 + (i % 2) },
                2 => Measurement.MixtureMolarVolume(100 + i, 2 + i, i % 2, 1e-3),
                _ => Measurement.MolarLatentHeat(100 + i, 3 + i),
            };

        Measurement[] given = [.. Enumerable.Range(0, 3500).Select(Make)];
        var table = new MeasurementTable(given);

        table.Should().Equal(given);
        Assert.Throws<ArgumentOutOfRangeException>(() => table[given.Length]);
        Assert.Throws<ArgumentException>(() => new MeasurementTable([given[0], null]));
    }

    [Fact]
    public void A_fit_to_it_recovers_the_model_of_its_data()
    {
        var fluid = new Fluid(Dalton.FromCriticalPoint(150, 4.8e6, 0.6));
        var table = new MeasurementTable(
            Enumerable.Range(90, 50).Select(t => Measurement.VaporPressure(t, fluid.SaturationAtTemperature(t).Pressure))
        );
        FitResult<ModelDefinition> fit = Fitter.Fit(Model.Dalton, new Substance("made up", 150, 4.8e6), table);

        fit.Model["k"].ShouldBeNear(0.6, 1e-9);
        fit.Residuals.Select(residual => residual.Measurement).Should().Equal(table);
    }
}
