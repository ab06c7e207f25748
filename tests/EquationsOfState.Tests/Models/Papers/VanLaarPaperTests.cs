namespace EquationsOfState.Tests;

/// <summary>J. J. van Laar, "The variability of the quantity b in van der Waals' equation of state" (1911).</summary>
public class VanLaarPaperTests
{
    [Fact]
    public void Section_4_finds_the_association_from_Z_and_the_slope()
    {
        var point = VanLaarCriticalRelations.FromCompressibilityAndSlope(2, 0.265, 7);

        point.Beta.Should().BeApproximately(0.9547, 0.0001);
        point.Phi.Should().BeApproximately(1.227, 0.001);
        point.M.Should().BeApproximately(1.107, 0.001);
        point.N.Should().BeApproximately(0.969, 0.001);
        point.VolumeOverCovolume.Should().BeApproximately(2.114, 0.001);
        point.TemperatureFactor.Should().BeApproximately(1.004, 0.001);
        point.PressureFactor.Should().BeApproximately(1.007, 0.001);
        point.CompressibilityFactor.ShouldBeNear(0.265, 1e-13);
        point.Slope().ShouldBeNear(7, 1e-13);
    }

    [Fact]
    public void Threefold_complexes_and_impossible_data()
    {
        var point = VanLaarCriticalRelations.FromCompressibilityAndSlope(3, 0.265, 7);

        point.Beta.Should().BeApproximately(0.95841, 0.00001);
        point.Phi.Should().BeApproximately(0.91557, 0.00001);
        Assert.Throws<NoSolutionException>(() => VanLaarCriticalRelations.FromCompressibilityAndSlope(2, 0.05, 7));
    }

    [Theory]
    [InlineData(2, 0.9547, 1.227, 0)]
    [InlineData(3, 0.9584, 0.9156, 2)]
    [InlineData(2.5, 0.2, 0.8, 5)]
    public void Equations_6_to_13_agree_with_the_models_own_derivatives(double size, double beta, double phi, double heat)
    {
        const double T = 500,
            P = 4e6;
        var point = new VanLaarCriticalRelations(size, beta, phi);
        var model = VanLaar.FromStationaryPoint(T, P, size, beta, phi, heat);
        double v = point.CompressibilityFactor * R * T / P,
            b = model.CovolumeAt(T, v);
        Series covolume = model.Contraction * model.SingleFraction<Series>(T, 1 / new Series(v, 1, 0, 0));
        var isotherm = new Isotherm(model, T);

        (R * T * isotherm.At(1 / v).Pressure).ShouldBeNear(P, 1e-12);
        isotherm.At(1 / v).Stiffness.Should().BeApproximately(0, 1e-12);
        isotherm.At(1 / v).Curvature.Should().BeApproximately(0, 1e-12);
        point
            .Slope(heat)
            .ShouldBeNear(Residuals.From(isotherm.Derivatives(1 / v)).ThermalPressure / point.CompressibilityFactor, 1e-12);
        point.VolumeOverCovolume.ShouldBeNear(v / b, 1e-12);
        point.TemperatureFactor.ShouldBeNear(27 * R * T * b / (8 * model.Attraction), 1e-12);
        point.PressureFactor.ShouldBeNear(27 * P * b * b / model.Attraction, 1e-12);
        point.CovolumeSlope.ShouldBeNear(covolume.C1, 1e-12);
        point.CovolumeCurvature.ShouldBeNear(2 * v * covolume.C2, 1e-12);
        point.CovolumeRatio.ShouldBeNear(b / model.GasCovolume, 1e-12);
    }

    [Theory]
    [InlineData(2, 0.9547, 1.227, 4.675)]
    [InlineData(3, 0.9584, 0.9156, 1.458)]
    public void The_papers_point_is_not_the_stable_critical_point(double size, double beta, double phi, double trueTemperature)
    {
        var fluid = new Fluid(VanLaar.FromStationaryPoint(500, 4e6, size, beta, phi, 0));

        new VanLaarCriticalRelations(size, beta, phi).IsStable.Should().BeFalse();
        (fluid.CriticalPoint.Temperature / 500).Should().BeApproximately(trueTemperature, 0.001);
        fluid.AtTemperaturePressure(500, 4e6).Phase.Should().Be(Phase.Liquid);
    }

    [Fact]
    public void A_point_on_the_mostly_associated_branch_is_stable() =>
        new VanLaarCriticalRelations(3, 0.15, 0.746).IsStable.Should().BeTrue();
}
