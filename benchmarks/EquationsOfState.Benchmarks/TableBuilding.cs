namespace EquationsOfState.Benchmarks;

/// <summary>A new fluid up to its first saturation curve, with the critical point and any table that this takes.</summary>
public class TableBuilding
{
    [Params("PengRobinson", "Brennen", "VanLaar", "User")]
    public string Model { get; set; } = "";

    [Benchmark]
    public SaturationCurve NewFluid() => Workloads.FluidOf(Model).SaturationCurve;
}
