namespace EquationsOfState;

/// <summary>A part of a correlation: a function of two numbers, which start as Tᵣ/T and ρ/ρᵣ. NaN stands for no answer.</summary>
internal abstract class CorrelationNode
{
    public abstract double At(double x, double y, ref CorrelationPoint point);

    public sealed class Sum(CorrelationNode first, CorrelationNode second) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) =>
            first.At(x, y, ref point) + second.At(x, y, ref point);
    }

    public sealed class Product(CorrelationNode first, CorrelationNode second) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) =>
            first.At(x, y, ref point) * second.At(x, y, ref point);
    }

    /// <summary>A denominator is positive wherever the correlation means anything, so any other lies beyond a pole.</summary>
    public sealed class Ratio(CorrelationNode numerator, CorrelationNode denominator) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double below = denominator.At(x, y, ref point);
            return below > 0 ? numerator.At(x, y, ref point) / below : double.NaN;
        }
    }

    public sealed class Exp(CorrelationNode argument) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => Math.Exp(argument.At(x, y, ref point));
    }

    public sealed class Log(CorrelationNode argument) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => Math.Log(argument.At(x, y, ref point));
    }

    public sealed class IfPositive(CorrelationNode condition, CorrelationNode then, CorrelationNode otherwise) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) =>
            (condition.At(x, y, ref point) > 0 ? then : otherwise).At(x, y, ref point);
    }

    /// <summary>A node with other values for its x, its y or both.</summary>
    public sealed class Substitution(CorrelationNode? newX, CorrelationNode? newY, CorrelationNode body) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) =>
            body.At(newX?.At(x, y, ref point) ?? x, newY?.At(x, y, ref point) ?? y, ref point);
    }

    public sealed class ThermalPressure : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => point.ThermalPressure;
    }

    public sealed class InternalPressure : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => point.InternalPressure;
    }

    public sealed class BulkModulus : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => point.BulkModulus;
    }

    /// <summary>The ideal gas's cv/R.</summary>
    public sealed class IdealHeatCapacity : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) =>
            (point.State.Ideal.HeatCapacity / point.State.R) - 1;
    }
}
