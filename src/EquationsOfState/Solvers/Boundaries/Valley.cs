using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace EquationsOfState;

/// <summary>
/// Finds a small patch of a plane on which a function is negative, by going downhill from the points of a grid.
/// </summary>
internal static class Valley
{
    private const int MostEvaluations = 200;

    /// <summary>
    /// The places of a grid's values that are positive, below a ceiling, and no higher than their four neighbours.
    /// </summary>
    public static IEnumerable<(int Row, int Column)> Floors(double[,] values, double ceiling)
    {
        (int rows, int columns) = (values.GetLength(0), values.GetLength(1));
        double At(int row, int column) => values[Math.Clamp(row, 0, rows - 1), Math.Clamp(column, 0, columns - 1)];

        return from row in Enumerable.Range(0, rows)
               from column in Enumerable.Range(0, columns)
               let value = values[row, column]
               let neighbors = new[] { At(row - 1, column), At(row + 1, column), At(row, column - 1), At(row, column + 1) }
               where value > 0 && value < ceiling && !neighbors.Any(neighbor => neighbor < value)
               select (row, column);
    }

    /// <summary>
    /// The lowest point met, if it is negative, in a search from the origin with first steps of about half a unit.
    /// </summary>
    public static (double U, double V)? FindNegative(Func<double, double, double> function)
    {
        (double U, double V)? best = null;
        double lowest = 0;
        double Objective(Vector<double> point)
        {
            double value = function(point[0], point[1]);
            if (value < lowest)
            {
                (best, lowest) = ((point[0], point[1]), value);
            }

            // A floor ends the search once it is well inside a patch.
            return double.IsNaN(value) ? double.MaxValue : Math.Max(value, -0.01);
        }

        try
        {
            Vector<double> origin = CreateVector.Dense(2, 0.0);
            _ = NelderMeadSimplex.Minimum(ObjectiveFunction.Value(Objective), origin, origin + 0.5, 1e-7, MostEvaluations);
        }
        catch (MaximumIterationsException)
        {
            // The best point so far is as good an answer.
        }

        return best;
    }
}
